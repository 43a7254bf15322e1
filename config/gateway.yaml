# One SIP peer and one exchange, all on this host.
# Try it with "bin/mgcf-tools exchange --config config/gateway.yaml" as the exchange.
sip:
  listen: [udp://127.0.0.1:5060]
  domain: ims.example.net
  peers:                              # requests from other hosts get 403
    - name: ims
      address: udp://127.0.0.1:5070
ss7:
  point-code: 1                       # or 0-0-1
  network-indicator: national
  links:
    - name: stp-a
      type: m3ua
      transport: tcp                  # sctp is the default
      remote: 127.0.0.1:2905          # we connect as an ASP; "listen:" accepts instead
      routing-context: 1
trunks:
  - name: pstn
    protocol: isup
    point-code: 2
    circuits: 1-15,17-31
    media: {type: static, address: 127.0.0.1, first-port: 40000}   # CIC n is RTP port first-port + 2n
numbering:
  country-code: 49
routes:                               # the longest prefix of the E.164 number wins; "to" is tried in order
  - {from: ims, prefix: "+", to: [pstn]}
  - {from: pstn, prefix: "+", to: [ims]}
admin:
  listen: 127.0.0.1:8080              # /health/ready and /metrics
