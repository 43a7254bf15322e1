# The far end of pair-a.yaml.
sip:
  listen: [udp://127.0.0.1:5062]
  domain: b.example.net
  peers:
    - name: phones
      address: udp://127.0.0.1:5072
ss7:
  point-code: 2
  links:
    - name: to-a
      transport: tcp
      listen: 127.0.0.1:2905          # this end accepts
      ipsp: true
trunks:
  - name: a
    point-code: 1
    circuits: 1-15,17-31              # the same CICs as at the other end
    media: {type: static, address: 127.0.0.1, first-port: 42000}
numbering:
  country-code: 49
routes:
  - {from: phones, prefix: "+", to: [a]}
  - {from: a, prefix: "+", to: [phones]}
admin:
  listen: 127.0.0.1:8082
