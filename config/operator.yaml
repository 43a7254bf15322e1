# A redundant interconnect: two STPs, two SIP peers and two trunks.
# Every address is on loopback, so that the file runs as it is on a host with SCTP. Put your own in their place.
sip:
  listen: [udp://127.0.0.1:5060, tcp://127.0.0.1:5060]
  domain: ims.example.net
  peers:                              # over TCP, a refused connection moves the call to the next peer at once
    - name: ims-a
      address: tcp://127.0.0.1:5070   # add "probe: 10s" to learn by OPTIONS of a peer that hangs
    - name: ims-b
      address: tcp://127.0.0.1:5072
ss7:
  point-code: 0-0-1
  network-indicator: national
  links:                              # links of equal priority share the traffic, and either can carry all of it
    - name: stp-a
      transport: sctp
      remote: 127.0.0.1:2905
      local: 127.0.0.1:2906           # an STP commonly knows us by our source port
      routing-context: 1
      traffic-mode: load-share
      audit: off                      # for osmo-stp, which reports a dead route as available; remove it for others
    - name: stp-b
      transport: sctp
      remote: 127.0.0.1:2915
      local: 127.0.0.1:2916
      routing-context: 1
      traffic-mode: load-share
      audit: off
trunks:                               # two E1s to one exchange, each on its own media converter
  - name: first-e1
    point-code: 0-0-2
    circuits: 1-15,17-31
    law: a
    media: {type: static, address: 127.0.0.1, first-port: 40000}
  - name: second-e1
    point-code: 0-0-2
    circuits: 33-47,49-63
    law: a
    media: {type: static, address: 127.0.0.2, first-port: 40000}
numbering:
  country-code: 49
routes:
  # A call overflows to the second trunk when the first is full, or the exchange reports congestion.
  - {from: ims-a, prefix: "+", to: [first-e1, second-e1]}
  - {from: ims-b, prefix: "+", to: [first-e1, second-e1]}
  # A call fails over to the second peer when the first is unreachable, is silent or answers 503.
  - {from: first-e1, prefix: "+", to: [ims-a, ims-b]}
  - {from: second-e1, prefix: "+", to: [ims-a, ims-b]}
transfer:                             # for every peer and trunk, unless it has a "transfer" of its own
  refer: execute                      # "reject" answers every REFER with 403
  barred: ["+49900", "+49137"]        # no transfers to premium-rate numbers
  limit: 5                            # transfers of one call
  notify: on                          # tell the exchange with FAC
  loop-prevention: on                 # ask with LOP before two circuits are joined
timers:
  t7: 20s                             # gives up on an IAM that was lost with its link
  drain: 60s                          # how long calls may go on after SIGTERM
admin:
  listen: 127.0.0.1:8080
