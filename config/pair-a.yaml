# One of two gateways that carry calls SIP - ISUP - SIP, with no STP and no exchange. The other is pair-b.yaml.
# Run both. A call sent to 127.0.0.1:5060 then leaves for 127.0.0.1:5072, and one sent to 5062 leaves for 5070.
sip:
  listen: [udp://127.0.0.1:5060]
  domain: a.example.net
  peers:
    - name: phones
      address: udp://127.0.0.1:5070
ss7:
  point-code: 1
  links:
    - name: to-b
      transport: tcp
      remote: 127.0.0.1:2905          # this end connects
      ipsp: true                      # the peer is a signalling point, not an STP
trunks:
  - name: b
    point-code: 2
    circuits: 1-15,17-31
    media: {type: static, address: 127.0.0.1, first-port: 40000}   # audio needs a media converter at each end
numbering:
  country-code: 49
routes:
  - {from: phones, prefix: "+", to: [b]}
  - {from: b, prefix: "+", to: [phones]}
admin:
  listen: 127.0.0.1:8080
