import { fromAjv, fromValidator, fromZod, type Subject, subject } from './packages.js';

/** Validators that are only measured. Whoever tunes the tester on one should replace it. */
export const HELD_OUT: readonly Subject[] = [
  subject('isNumeric', fromValidator('isNumeric'), ['42', '-3.5'], ['+.5', '007']),
  subject('isBase58', fromValidator('isBase58'), ['3yZe7d'], ['1AHJNPZakmz9']),
  subject(
    'isHash-sha1',
    fromValidator('isHash', 'sha1'),
    ['2fd4e1c67a2d28fced849ee1bb76e7391b93eb12'],
    ['FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF'],
  ),
  subject('isAscii', fromValidator('isAscii'), ['hello'], ['\t~']),
  subject('isISO6391', fromValidator('isISO6391'), ['en', 'de'], ['aa', 'zu', 'qu', 'xh', 'wo']),
  subject('isPostalCode-JP', fromValidator('isPostalCode', 'JP'), ['100-0001'], []),
  subject('isPostalCode-SE', fromValidator('isPostalCode', 'SE'), ['114 55', '11455'], []),
  subject('isPostalCode-LV', fromValidator('isPostalCode', 'LV'), ['LV-1050'], []),
  subject('isPostalCode-ES', fromValidator('isPostalCode', 'ES'), ['28013', '08001'], ['52999', '00000']),
  subject(
    'isMobilePhone-es-ES',
    fromValidator('isMobilePhone', 'es-ES'),
    ['612345678', '+34712345678'],
    ['34612345678'],
  ),
  subject(
    'isMobilePhone-ja-JP',
    fromValidator('isMobilePhone', 'ja-JP'),
    ['090-1234-5678', '+81 90 1234 5678'],
    ['07012345678', '+81(0)80-1234-5678'],
  ),
  subject(
    'isMobilePhone-sv-SE',
    fromValidator('isMobilePhone', 'sv-SE'),
    ['0701234567', '+46 70 123 45 67'],
    ['46701234567', '0-79-1-2-3-4-5-6-7'],
  ),
  subject(
    'isMobilePhone-pt-PT',
    fromValidator('isMobilePhone', 'pt-PT'),
    ['912345678', '+351961234567'],
    ['351931234567'],
  ),
  subject('isPassportNumber-DE', fromValidator('isPassportNumber', 'DE'), ['C01X00T47'], ['c26 vmvvc3']),
  subject(
    'isLicensePlate-hu-HU',
    fromValidator('isLicensePlate', 'hu-HU'),
    ['AAB-001', 'P-12345'],
    ['AVC-987', 'M123456', 'CK 12-34', 'DT 12-34', 'RX 12-34'],
  ),
  subject(
    'isLicensePlate-es-AR',
    fromValidator('isLicensePlate', 'es-AR'),
    ['AB 123 CD', 'ABC 123'],
    ['AB123CD', 'ABC123'],
  ),
  subject('isVAT-AT', fromValidator('isVAT', 'AT'), ['ATU12345678', 'U12345678'], []),
  subject('isAlpha-el-GR', fromValidator('isAlpha', 'el-GR'), ['γεια'], ['άώΑΩ']),
  subject(
    'zod-uuid',
    fromZod('uuid'),
    ['550e8400-e29b-41d4-a716-446655440000'],
    ['FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'],
  ),
  subject('zod-cuid2', fromZod('cuid2'), ['tz4a98xxat96iws9zmbrgj3a'], ['0']),
  subject('zod-time', fromZod('time'), ['10:30:00', '10:30'], ['23:59:59.123456']),
  subject('zod-base64', fromZod('base64'), ['SGVsbG8=', 'SGVsbA=='], ['', 'ab+/']),
  subject(
    'ajv-date',
    fromAjv('date'),
    ['2024-03-15'],
    ['2000-02-29', '2024-02-29', '1996-02-29', '1999-11-30'],
  ),
  subject(
    'ajv-uri-template',
    fromAjv('uri-template'),
    ['/users/{id}', '/search{?q,page}'],
    ['', '%20{+a:12,b*}', '{#%41}'],
  ),
];
