// Text in the forms that standards and habit have made common. No edit leads from one form to the next, so each
// has to be tried. Within a line, a bar stands between the strings.

const FORMS = {
  numbers: String.raw`
    42 | -17 | +5 | 007 | 3.25 | -0.5 | .75 | 1,000 | 1,234.56 | 1.234,56 | 1 000 | 1_000 | 6.02e23 | 1E-9 | 0x2A
    0b1010 | 0o755 | 10n | 1/2 | 50% | Infinity | -inf | NaN | XIV | 1st | 12345 | 123456789 | 1234567890123456`,
  amounts: String.raw`$9.99 | -$1,200.00 | (12.50) | €5 | 5,00 € | £20 | USD | 100 EUR | 12px | 1.5em | 10 kg | 512MB | 4 GiB`,
  words: String.raw`
    true | false | TRUE | False | yes | no | on | off | null | none | undefined | default | auto | admin | root | test
    hello | Hello World | camelCase | snake_case | kebab-case | UPPER_CASE | user123 | O'Brien | Anne-Marie | Passw0rd!
    Müller | José | Москва | Ελλάδα | 東京 | こんにちは | مرحبا`,
  dates: String.raw`
    2021-07-14 | 2020-02-29 | 2000-02-29 | 1999-12-31 | 20210714 | 2021-07 | 2021/07/14 | 14/07/2021 | 07/14/21
    14.07.2021 | 2021-W28-3 | 2021-195 | 14 Jul 2021 | July 14, 2021 | Monday | Wed, 14 Jul 2021 08:45:30 GMT
    2021-07-14T08:45:30Z | 2021-07-14T08:45:30.250+02:00 | 2021-07-14 08:45:30 | 2021-07-14T08:45 | 20210714T084530Z`,
  times: String.raw`
    08:45 | 8:45 PM | 8:45am | 08:45:30 | 08:45:30.250 | 08:45:30Z | 08:45:30-05:00 | 23:59:60Z | 24:00:00 | +05:30
    UTC | Europe/Paris | P2Y6M5DT12H35M30S | PT20M | P2W | 1h30m | 250ms | 2 days | 3 hours | */5 * * * * | @daily`,
  network: String.raw`
    192.0.2.1 | 192.0.2.0/24 | 192.0.2.1:8080 | ::1 | 2001:db8:0:1:2:3:4:5 | 2001:db8::/32 | fe80::2%en0 | [::1]:443
    ::ffff:192.0.2.1 | 00:00:5e:00:53:af | 00-00-5E-00-53-AF | 0000.5e00.53af | 00005e0053af | localhost | example.org
    www.example.org. | *.example.org | xn--bcher-kva.example | ann@example.org | ann.lee+news@mail.example.org
    "ann lee"@example.org | ann@[192.0.2.1] | Ann Lee <ann@example.org>`,
  addresses: String.raw`
    http://example.org | https://ann:pw@example.org:8443/a/b.html?q=1&r=%20#top | ftp://example.org/a | //example.org
    file:///tmp/a | ws://example.org | mailto:ann@example.org | tel:+12025550143 | urn:isbn:0451450523
    data:text/plain;base64,SGk= | git@example.org:a/b.git | /usr/local/bin | ./a/b.txt | ../a | ~/a | C:\Users\a.txt
    \\host\share | photo.jpg | .hidden | **/*.js | a.b[0].c | #/a/0 | @name | #tag | @org/tool | org.example.App`,
  phones: String.raw`
    +12025550143 | +1 202 555 0143 | (202) 555-0143 | +1 (202) 555-0143 | 202.555.0143 | 2025550143 | 555-0143
    202-555-0143 x12 | +44 20 7946 0958 | 020 7946 0958 | 07700900123 | 0049301234567`,
  places: String.raw`
    20500-0003 | K1A 0B1 | EC1A 1BB | 1234 AB | 100-0001 | 48.8584,2.2945 | 48.8584, -2.2945 | 48°51'30"N
    US | USA | fr | fr-CA | pt_BR | es-419 | sr-Latn-RS`,
  identifiers: String.raw`
    f81d4fae-7dec-41d0-a765-00a0c91e6bf6 | f81d4fae7dec41d0a76500a0c91e6bf6 | 507f191e810c19729de860ea
    urn:uuid:f81d4fae-7dec-41d0-a765-00a0c91e6bf6 | 01BX5ZZKBKACTAV9WEVGEMMVRZ | da39a3ee5e6b4b0d3255bfef95601890afd80709
    e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855 | SGVsbG8= | SGVsbA== | JBSWY3DP | aGk.aGk.aGk
    4111 1111 1111 1111 | 078-05-1120 | 978-0-306-40615-7 | GB82WEST12345698765432 | AB-1234`,
  versions: String.raw`2.10.3 | v2.10 | 2.10.3-rc.1+exp.7 | 2.10.3.4 | 2.x | ^2.10.3 | >=2.1 <3 | latest`,
  colours: String.raw`
    #c0f | #33cc99 | #33cc9980 | red | transparent | rgb(51,204,153) | rgb(51, 204, 153) | rgb(20%,80%,60%)
    rgba(51,204,153,0.4) | rgba(51, 204, 153, 0.4) | rgb(51 204 153 / 40%) | hsl(160,60%,50%) | hsla(160,60%,50%,0.4)`,
  protocols: String.raw`
    GET | POST | HTTP/1.1 | Bearer abc123 | utf-8 | text/plain | text/plain; charset=utf-8 | application/xml | image/png
    */* | a=1&b=2 | a=1; b=2 | key: value | a,b,c | a, b | {"a":1} | [1,2] | <b>a</b> | &amp; | a%20b | 1-5`,
};

/** Tried as they are, on every system whose words are text. */
export const ORDINARY_STRINGS: readonly string[] = Object.values(FORMS).flatMap((lines) =>
  lines.trim().split(/ \| |\s*\n\s*/),
);
