<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes over the dialog that the key "replaces" names, after a try with a wrong Call-ID (RFC 3891 3). -->
<scenario name="replacing-party">
  <send retrans="500"><![CDATA[
    INVITE sip:[service]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[pid]-wrong
    From: <tel:+4989222222>;tag=[pid]
    To: <tel:[service]>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port]>
    Replaces: wrong-[replaces]
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="481"/>
  <send><![CDATA[
    ACK sip:[service]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[pid]-wrong
    From: <tel:+4989222222>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>

  <send retrans="500"><![CDATA[
    INVITE sip:[service]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4989222222>;tag=[pid]
    To: <tel:[service]>
    Call-ID: [call_id]
    CSeq: 2 INVITE
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port]>
    P-Asserted-Identity: <tel:+4989222222>
    Replaces: [replaces]
    Require: replaces
    Referred-By: <tel:+4940111111>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="200" rrs="true">
    <action>
      <ereg search_in="hdr" header="Supported:" regexp="replaces" check_it="true" assign_to="checked"/>
      <ereg search_in="body" regexp="m=audio [0-9]+ RTP/AVP 8" check_it="true" assign_to="checked"/>
      <ereg search_in="body" regexp="a=sendrecv" check_it="true" assign_to="checked"/>
      <log message="answered"/>
    </action>
  </recv>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4989222222>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>

  <recv request="MESSAGE"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4989222222>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 3 BYE
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <Reference variables="checked"/>
</scenario>
