<?xml version="1.0" encoding="UTF-8"?>
<!-- Calls with 100rel, and waits for the other side to hang up. -->
<scenario name="caller">
  <send retrans="500"><![CDATA[
    INVITE sip:+4930123456@127.0.0.1;user=phone SIP/2.0
    Via: SIP/2.0/UDP 127.0.0.1:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:+4940111111@127.0.0.1>;tag=caller[call_number]
    To: <sip:+4930123456@127.0.0.1>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:127.0.0.1:[local_port];transport=udp>
    Supported: 100rel
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 127.0.0.1
    s=-
    c=IN IP4 127.0.0.1
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="180" rrs="true">
    <action>
      <ereg regexp=".*" search_in="hdr" header="RSeq:" check_it="true" assign_to="rseq"/>
    </action>
  </recv>
  <send retrans="500"><![CDATA[
    PRACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP 127.0.0.1:[local_port];branch=[branch]
    Max-Forwards: 70
    [routes]
    From: <sip:+4940111111@127.0.0.1>;tag=caller[call_number]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 2 PRACK
    RAck:[$rseq] 1 INVITE
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <recv response="200"/>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP 127.0.0.1:[local_port];branch=[branch]
    Max-Forwards: 70
    [routes]
    From: <sip:+4940111111@127.0.0.1>;tag=caller[call_number]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Content-Length: 0
  ]]></send>
  <recv request="BYE"/>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
</scenario>
