<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks the INVITE of a consultative transfer, then answers, then hangs up. Each step waits for a MESSAGE. -->
<scenario name="consulted-target">
  <recv request="INVITE" rrs="true">
    <action>
      <ereg search_in="msg" regexp="^INVITE sip:\+4989222222@127.0.0.1;user=phone SIP/2.0" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="Replaces:" regexp="^ *consultation;to-tag=c;from-tag=a$" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="Require:" regexp="replaces" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="Referred-By:" regexp="tel:\+4940111111" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="P-Asserted-Identity:" regexp="\+4930123456" check_it="true" assign_to="checked"/>
      <ereg search_in="body" regexp="a=sendrecv" check_it="true" assign_to="checked"/>
      <ereg search_in="hdr" header="Via:" regexp=".+" assign_to="via"/>
      <ereg search_in="hdr" header="From:" regexp=".+" assign_to="gateway"/>
      <ereg search_in="hdr" header="To:" regexp=".+" assign_to="target"/>
      <ereg search_in="hdr" header="CSeq:" regexp=".+" assign_to="cseq"/>
      <log message="[call_id]"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 100 Trying
    Via:[$via]
    From:[$gateway]
    To:[$target]
    Call-ID: [call_id]
    CSeq:[$cseq]
    Content-Length: 0
  ]]></send>

  <recv request="MESSAGE"/>
  <send><![CDATA[
    SIP/2.0 180 Ringing
    Via:[$via]
    From:[$gateway]
    To:[$target];tag=[pid]
    Call-ID: [call_id]
    CSeq:[$cseq]
    Contact: <sip:[local_ip]:[local_port]>
    Content-Length: 0
  ]]></send>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    Via:[$via]
    From:[$gateway]
    To:[$target];tag=[pid]
    Call-ID: [call_id]
    CSeq:[$cseq]
    Contact: <sip:[local_ip]:[local_port]>
    P-Asserted-Identity: <tel:+4989222222>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv request="ACK"/>

  <recv request="MESSAGE"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From:[$target];tag=[pid]
    To:[$gateway]
    Call-ID: [call_id]
    CSeq: 1 BYE
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <Reference variables="checked"/>
</scenario>
