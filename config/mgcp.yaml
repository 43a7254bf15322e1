# Like gateway.yaml, with osmo-mgw as an RTP bridge between the SIP parties and the circuits' fixed RTP ports.
# osmo-mgw needs "bind ip 127.0.0.1", "rtp bind-ip 127.0.0.1", "number endpoints 30" and "rtp port-range 16002 16201":
# each call takes four ports, and its default range is too small for 30 calls. See docs/media.md.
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
      type: mgcp
      gateway: 127.0.0.1:2427         # the circuits are blocked until it answers
      listen: 127.0.0.1:2727
      endpoint: rtpbridge/*@mgw       # our start deletes every connection under this name, so do not share it
      address: 127.0.0.1              # of the circuits' converter
      first-port: 40000               # CIC n is RTP port first-port + 2n
      codecs: [PCMA]                  # the circuits' own, because a bridge does not convert
numbering:
  country-code: 49
routes:
  - {from: ims, prefix: "+", to: [pstn]}
  - {from: pstn, prefix: "+", to: [ims]}
admin:
  listen: 127.0.0.1:8080
