export interface Format {
  readonly name: string;
  /** The truth, matched whole by the native `RegExp`. */
  readonly pattern: string;
  readonly examples: readonly string[];
}

const format = (name: string, pattern: RegExp, ...examples: string[]): Format => ({
  name,
  pattern: pattern.source,
  examples,
});

/** The priors were tuned on these. */
export const DEVELOPED: readonly Format[] = [
  format('price', /(0|[1-9]\d*)\.\d\d/, '12.50', '3.99'),
  format('24-hour clock', /([01]\d|2[0-3]):[0-5]\d/, '09:30', '14:05'),
  format('product code', /[A-Z]{2}-\d{4}/, 'AB-1234', 'XY-0071'),
  format('ZIP code', /\d{5}(-\d{4})?/, '90210', '10001-2345'),
  format('hex colour', /#([\da-f]{3}|[\da-f]{6})/, '#ff8800', '#1a2b3c', '#fff'),
  format('ISO date', /\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/, '2024-03-15', '1999-11-02'),
  format('version', /\d+\.\d+\.\d+/, '1.0.0', '2.14.3'),
  format('decimal', /-?\d+(\.\d+)?/, '42', '-3.14'),
  format('identifier', /[a-z_][a-z\d_]*/, 'count', 'max_size', 'x1'),
  format('e-mail', /[a-z\d.]+@[a-z]+\.[a-z]{2,3}/, 'ann@example.com', 'bob.lee7@mail.de'),
  format('thousands', /[1-9]\d{0,2}(,\d{3})*/, '1,000', '25', '12,345,678'),
  format(
    'IPv4 address',
    /((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/,
    '192.168.1.1',
    '10.0.0.42',
  ),
  format('image file', /[a-z\d_]+\.(jpg|png|gif)/, 'cat.jpg', 'img_01.png'),
  format('chess square', /[a-h][1-8]/, 'e4', 'b7'),
  format('duration', /\d+h( \d+m)?|\d+m/, '2h 30m', '45m', '1h'),
  format('phone', /\d{3}-?\d{3}-?\d{4}/, '555-123-4567', '2025550199'),
];

/** Written with the others, and first run when the tuning was over. See docs/teaching.md for one later mend. */
export const HELD_OUT: readonly Format[] = [
  format('percentage', /(100|[1-9]?\d)%/, '45%', '7%'),
  format('12-hour clock', /(1[0-2]|[1-9]):[0-5]\d ?(am|pm)/, '9:15 am', '11:40pm'),
  format('number plate', /[A-Z]{2}\d\d [A-Z]{3}/, 'AB12 CDE', 'LM68 XYZ'),
  format('Dutch postcode', /[1-9]\d{3} ?[A-Z]{2}/, '1012 AB', '9721XK'),
  format('MAC address', /[\dA-F]{2}(:[\dA-F]{2}){5}/, '00:1A:2B:3C:4D:5E', 'F4:5C:89:AB:01:07'),
  format('card expiry', /(0[1-9]|1[0-2])\/\d\d/, '04/27', '11/30'),
  format('slug', /[a-z\d]+(-[a-z\d]+)*/, 'hello-world', 'top-10-tips', 'news'),
  format('dollars', /\$\d+(\.\d\d)?/, '$5', '$19.99'),
  format('user name', /[a-z][a-z\d]{2,11}/, 'alice', 'bob42'),
  format('full name', /[A-Z][a-z]+( [A-Z][a-z]+)+/, 'Ada Lovelace', 'John Stuart Mill'),
  format('US phone', /\(\d{3}\) \d{3}-\d{4}/, '(555) 123-4567', '(202) 555-0199'),
  format('flight', /[A-Z]{2}\d{1,4}/, 'BA249', 'LH1'),
  format('seat', /[1-9]\d?[A-F]/, '12A', '3F'),
  format('weight', /\d+(\.\d+)? ?(g|kg)/, '250 g', '1.5kg'),
  format('list of numbers', /\d+(, ?\d+)*/, '1,2,3', '10, 20'),
  format('Roman numeral', /(?=.)X{0,3}(IX|IV|V?I{0,3})/, 'XIV', 'VII', 'XXX'),
];
