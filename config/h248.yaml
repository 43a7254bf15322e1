# Like gateway.yaml, with a media gateway that terminates the circuits and is controlled by H.248. See docs/media.md.
sip:
  listen: [udp://127.0.0.1:5060]
  domain: ims.example.net
  peers:
    - {name: ims, address: "udp://127.0.0.1:5070"}
ss7:
  point-code: 1
  links:
    - {name: stp-a, transport: tcp, remote: "127.0.0.1:2905", routing-context: 1}
trunks:
  - name: pstn
    point-code: 2
    circuits: 1-15,17-31
    media:
      type: h248
      gateway: 127.0.0.1:2945         # the circuits are blocked until it answers
      listen: 127.0.0.1:2944          # where it registers
      endpoint: tdm/{cic}             # each circuit's termination; {span} and {slot} work too
      codecs: [PCMA, PCMU]            # add AMR, AMR-WB or T38 if it converts them
      form: long                      # or compact
numbering:
  country-code: 49
routes:
  - {from: ims, prefix: "+", to: [pstn]}
  - {from: pstn, prefix: "+", to: [ims]}
admin:
  listen: 127.0.0.1:8080
