<?xml version="1.0" encoding="UTF-8"?>
<!-- Rings, answers and hangs up. -->
<scenario name="callee">
  <recv request="INVITE" rrs="true">
    <action>
      <ereg regexp=".*" search_in="hdr" header="From:" check_it="true" assign_to="from"/>
      <ereg regexp=".*" search_in="hdr" header="To:" check_it="true" assign_to="to"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 180 Ringing
    [last_Via:]
    [last_Record-Route:]
    [last_From:]
    To:[$to];tag=callee[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:127.0.0.1:[local_port];transport=udp>
    Content-Length: 0
  ]]></send>
  <pause milliseconds="1000"/>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_Record-Route:]
    [last_From:]
    To:[$to];tag=callee[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:127.0.0.1:[local_port];transport=udp>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 127.0.0.1
    s=-
    c=IN IP4 127.0.0.1
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv request="ACK"/>
  <pause milliseconds="500"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP 127.0.0.1:[local_port];branch=[branch]
    Max-Forwards: 70
    [routes]
    From:[$to];tag=callee[call_number]
    To:[$from]
    Call-ID: [call_id]
    CSeq: 1 BYE
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
</scenario>
