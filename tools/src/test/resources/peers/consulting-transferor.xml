<?xml version="1.0" encoding="UTF-8"?>
<!-- Holds a call, and refers it to a party that it has consulted in another dialog (TS 24.629 A.2). -->
<scenario name="consulting-transferor">
  <send retrans="500"><![CDATA[
    INVITE sip:[service]@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4940111111>;tag=[pid]
    To: <tel:[service]>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port]>
    P-Asserted-Identity: <tel:+4940111111>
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
  <recv response="183" optional="true"/>
  <recv response="180" optional="true"/>
  <recv response="200" rrs="true">
    <action>
      <ereg search_in="hdr" header="Allow:" regexp="REFER" check_it="true" assign_to="checked"/>
    </action>
  </recv>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4940111111>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>

  <send retrans="500"><![CDATA[
    INVITE [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4940111111>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 INVITE
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 2 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
    a=sendonly
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="200">
    <action>
      <ereg search_in="body" regexp="a=recvonly" check_it="true" assign_to="checked"/>
    </action>
  </recv>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4940111111>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>

  <send retrans="500"><![CDATA[
    REFER [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4940111111>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 3 REFER
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port]>
    Refer-To: <sip:+4989222222@127.0.0.1;user=phone?Replaces=consultation%3Bto-tag%3Dc%3Bfrom-tag%3Da&Require=replaces>
    Referred-By: <tel:+4940111111>
    Content-Length: 0
  ]]></send>
  <recv response="202"/>
  <recv request="NOTIFY">
    <action>
      <ereg search_in="hdr" header="Event:" regexp="^ *refer" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="Subscription-State:" regexp="active;expires=[0-9]+" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="Content-Type:" regexp="message/sipfrag" check_it="true" assign_to="checked"/>
      <ereg search_in="body" regexp="^SIP/2.0 100 " check_it="true" assign_to="checked"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
  <recv request="INVITE">
    <action>
      <ereg search_in="body" regexp="a=inactive" check_it="true" assign_to="checked"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:[local_ip]:[local_port]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 3 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
    a=inactive
  ]]></send>
  <recv request="ACK">
    <action>
      <log message="held"/>
    </action>
  </recv>

  <recv request="NOTIFY">
    <action>
      <ereg search_in="hdr" header="Subscription-State:" regexp="active" check_it="true" assign_to="checked"/>
      <ereg search_in="body" regexp="^SIP/2.0 180 " check_it="true" assign_to="checked"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
  <recv request="NOTIFY">
    <action>
      <ereg search_in="hdr" header="Subscription-State:" regexp="terminated;reason=noresource" check_it="true" assign_to="checked"/>
      <ereg search_in="body" regexp="^SIP/2.0 200 " check_it="true" assign_to="checked"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <tel:+4940111111>;tag=[pid]
    To: <tel:[service]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 4 BYE
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <Reference variables="checked"/>
</scenario>
