import { call, fromAjv, fromValidator, fromZod, type Subject, subject, survives } from './packages.js';

/** Validators that are only measured. Whoever tunes the tester on one should replace it. */
export const HELD_OUT: readonly Subject[] = [
  subject('isInt', fromValidator('isInt'), ['42', '-7'], ['+007']),
  subject('isOctal', fromValidator('isOctal'), ['755', '0o17'], ['0O7']),
  subject('isBase64', fromValidator('isBase64'), ['SGVsbG8=', 'SGVsbA=='], ['', 'ab+/']),
  subject(
    'isEthereumAddress',
    fromValidator('isEthereumAddress'),
    ['0x52908400098527886E0F7030069857D2E4169EE7'],
    ['0Xde709f2102306220921060314715629080e2fb77'],
  ),
  subject(
    'isRFC3339',
    fromValidator('isRFC3339'),
    ['2024-03-15T10:30:00Z', '2024-03-15 10:30:00.5+01:00'],
    ['1990-12-31t23:59:60z', '2000-02-31T00:00:00-23:59'],
  ),
  subject(
    'isIPRange-4',
    fromValidator('isIPRange', 4),
    ['10.0.0.0/8', '192.168.1.0/24'],
    ['0.0.0.0/0', '255.255.255.255/32'],
  ),
  subject('isPostalCode-US', fromValidator('isPostalCode', 'US'), ['90210', '90210-1234'], []),
  subject('isPostalCode-PT', fromValidator('isPostalCode', 'PT'), ['1000-205'], ['9999-999']),
  subject('isPostalCode-IE', fromValidator('isPostalCode', 'IE'), ['D02 X285', 'D6W 1234'], ['a65 f4e2']),
  subject(
    'isMobilePhone-en-GB',
    fromValidator('isMobilePhone', 'en-GB'),
    ['07911123456', '+447911123456'],
    ['447123456789'],
  ),
  subject(
    'isMobilePhone-fr-FR',
    fromValidator('isMobilePhone', 'fr-FR'),
    ['0612345678', '+33712345678'],
    ['33612345678'],
  ),
  subject(
    'isMobilePhone-en-IN',
    fromValidator('isMobilePhone', 'en-IN'),
    ['9876543210', '+919876543210'],
    ['06876543210', '917876543210'],
  ),
  subject(
    'isLicensePlate-pt-BR',
    fromValidator('isLicensePlate', 'pt-BR'),
    ['ABC1D23', 'ABC-1234'],
    ['ABC 1234', 'ABC 1D23'],
  ),
  subject('isVAT-NL', fromValidator('isVAT', 'NL'), ['NL123456789B01'], ['123456789B01']),
  subject(
    'isISO31661Alpha2',
    fromValidator('isISO31661Alpha2'),
    ['FR', 'us'],
    ['ZW', 'qa', 'Om', 'WF', 'YT'],
  ),
  subject('isAlphanumeric-ru-RU', fromValidator('isAlphanumeric', 'ru-RU'), ['Привет1'], ['ёЁяА09']),
  subject('isULID', fromValidator('isULID'), ['01ARZ3NDEKTSV4RRFFQ69G5FAV'], ['7zzzzzzzzzzzzzzzzzzzzzzzzz']),
  subject('zod-nanoid', fromZod('nanoid'), ['V1StGXR8_Z5jdHi6B-myT'], []),
  subject('zod-base64url', fromZod('base64url'), ['SGVsbG8', 'SGVsbA=='], ['', 'a-_b', 'SGVsbG8=']),
  subject(
    'zod-duration',
    fromZod('duration'),
    ['P3D', 'PT1H30M', 'P1Y2M3DT4H5M6S'],
    ['-P1W', '+PT0.5S', 'P-1Y', 'P1,5D', 'PT+1H-2M'],
  ),
  subject(
    'ajv-uuid',
    fromAjv('uuid'),
    ['550e8400-e29b-41d4-a716-446655440000'],
    ['urn:uuid:550e8400-e29b-41d4-a716-446655440000', 'URN:UUID:00000000-0000-0000-0000-00000000000F'],
  ),
  subject(
    'ajv-email',
    fromAjv('email'),
    ['jane@example.com', 'jane.doe+tag@mail.example.co.uk'],
    ["!#$%&'*+/=?^_`{|}~-@a-b.0"],
  ),
  subject(
    'ajv-json-pointer-uri-fragment',
    fromAjv('json-pointer-uri-fragment'),
    ['#/foo/0', '#/a%20b'],
    ['#', '#/~0~1', "#/!$&'()*+,;:=@"],
  ),
  subject(
    'cookie-path',
    {
      source: 'cookie-0.7.0/index.js',
      accepts: survives((path) => call('cookie-0.7.0', 'serialize', { path })('a', 'v')),
    },
    ['/docs'],
    ['', '/a b/=~'],
  ),
];
