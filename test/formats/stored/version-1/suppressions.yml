version: 1
suppressions:
  - project: "@acme/web"
    id: .:Client.connect
    rule: ts/required-parameter-added
    severity: breaking
    targets:
      - default
    before: "static Client.connect(url: string): Client"
    after: "static Client.connect(url: string, options: Options): Client"
    reason: Planned for 2.0
    fingerprint: "fa107d648044cd6567aaabcb"
  - project: Acme
    id: F:Acme.Http.Client.Limit
    rule: dotnet/constant-changed
    severity: breaking
    targets:
      - net10.0
    before: public const int Limit = 8
    after: public const int Limit = 9
    reason: Planned for 2.0
    fingerprint: "a465afefa0e83c03978ac857"
  - project: Acme
    id: F:Acme.Http.Mode.Quiet
    rule: dotnet/member-added
    severity: compatible
    targets:
      - net10.0
    after: Quiet = 2
    reason: Planned for 2.0
    fingerprint: "4c0a41c559b6778e06721141"
  - project: Acme
    id: M:Acme.Http.Client.Connect(System.String)
    rule: dotnet/parameter-added
    severity: review
    targets:
      - net10.0
    before: public static Client Connect(string url)
    after: public static Client Connect(string url, Mode mode = Mode.Fast)
    reason: Planned for 2.0
    fingerprint: "b761491014a55bcf5118b4a6"
  - project: example.com/acme
    id: example.com/acme.Client.Connect
    rule: go/signature-changed
    severity: breaking
    targets:
      - linux/amd64
    before: func (*Client) Connect(url string) error
    after: func (*Client) Connect(url string, mode Mode) error
    reason: Planned for 2.0
    fingerprint: "3bd54edca3635f32694e119a"
