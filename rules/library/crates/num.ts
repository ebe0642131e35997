import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, during, renamed, type OldRow, type Translation } from '../rows.js';

function withTrait(trait: string, template: string = UNCHANGED): Translation {
  return [template, `use: ::num::${trait}`];
}

function constructors(type: string): OldRow[] {
  const path = `::num::${type}`;
  const conversions = Object.entries({ int: 'isize', uint: 'usize', i64: 'i64', u64: 'u64' }).map(([old, today]) => [
    `${type}::from_${old}(n: ${today}) -> ${type}`,
    `<${path} as ::num::FromPrimitive>::from_${today}($n).unwrap()`,
  ]);
  return during(ALWAYS, {
    ...Object.fromEntries(conversions),
    [`${type}::parse_bytes(digits: &[u8], radix: usize) -> Option<${type}>`]: `${path}::parse_bytes($digits, $radix as u32)`,
    [`${type}::from_str_radix(text: &str, radix: usize) -> Option<${type}>`]: `${path}::parse_bytes($text.as_bytes(), $radix as u32)`,
  });
}

const CONVERSIONS = Object.entries({ int: 'isize', uint: 'usize', i64: 'i64', u64: 'u64' });

/** Big integers, fractions and complex numbers. Their operators took references; ownership rules clone where needed. */
export const num: LibraryTable = {
  types: [
    ...['BigInt', 'BigUint'].map((type) => ({ type, releases: ALWAYS, translation: [`::num::${type}`] }) as const),
    ...['ToBigInt', 'ToBigUint'].map(
      (type) => ({ type, releases: ALWAYS, isTrait: true, translation: [`::num::bigint::${type}`] }) as const,
    ),
    { type: 'bigint::Sign', releases: ALWAYS, copy: 'always', translation: ['::num::bigint::Sign'] },
    { type: 'Ratio<T>', releases: ALWAYS, copy: 'if-arguments', translation: ['::num::rational::Ratio'] },
    ...renamed(ALWAYS, 'rational::Rational', 'Ratio<isize>', '::num::rational::Ratio<isize>'),
    ...renamed(ALWAYS, 'BigRational', 'Ratio<BigInt>', '::num::BigRational'),
    {
      type: 'Complex<T>',
      releases: '0.11-1.0-alpha',
      copy: 'if-arguments',
      fields: { re: 'T', im: 'T' },
      translation: ['::num::Complex'],
    },
    {
      type: 'Cmplx<T>',
      releases: ALWAYS,
      copy: 'if-arguments',
      fields: { re: 'T', im: 'T' },
      translation: ['::num::Complex'],
    },
    ...renamed(ALWAYS, 'complex::Complex | Complex64', 'Cmplx<f64>', '::num::complex::Complex64'),
    ...renamed(ALWAYS, 'Complex32', 'Cmplx<f32>', '::num::complex::Complex32'),
  ],
  functions: [
    ...constructors('BigInt'),
    ...constructors('BigUint'),
    ...during(ALWAYS, {
      'BigInt::from_biguint(sign: bigint::Sign, magnitude: BigUint) -> BigInt': '::num::BigInt::from_biguint',
      'BigInt::new(sign: bigint::Sign, digits: Vec<u32>) -> BigInt': '::num::BigInt::new',
      'BigUint::new(digits: Vec<u32>) -> BigUint': '::num::BigUint::new',
      'BigUint::from_slice(digits: &[u32]) -> BigUint': '::num::BigUint::from_slice',
      'bigint::Plus: bigint::Sign': '::num::bigint::Sign::Plus',
      'bigint::Minus: bigint::Sign': '::num::bigint::Sign::Minus',
      'bigint::Zero | bigint::NoSign: bigint::Sign': '::num::bigint::Sign::NoSign',
      'Ratio::new(numerator: T, denominator: T) -> Ratio<T>': '::num::rational::Ratio::new',
      'Ratio::new_raw(numerator: T, denominator: T) -> Ratio<T>': '::num::rational::Ratio::new_raw',
      'Ratio::from_integer(n: T) -> Ratio<T>': '::num::rational::Ratio::from_integer',
      'Cmplx::new | Complex::new(re: T, im: T) -> Cmplx<T>': '::num::Complex::new',
      'Cmplx::from_polar | Complex::from_polar(r: &T, theta: &T) -> Cmplx<T>':
        '::num::Complex::from_polar(*$r, *$theta)',
    }),
  ],
  methods: {
    'BigInt | BigUint': [
      ...during('2011-0.8', {
        'to_int(&self) -> isize': withTrait('ToPrimitive', '$self.to_isize().unwrap()'),
        'to_uint(&self) -> usize': withTrait('ToPrimitive', '$self.to_usize().unwrap()'),
      }),
      ...during(ALWAYS, {
        ...Object.fromEntries(
          CONVERSIONS.map(([old, today]) => [
            `to_${old}(&self) -> Option<${today}>`,
            withTrait('ToPrimitive', `$self.to_${today}()`),
          ]),
        ),
        'to_str_radix(&self, radix: usize) -> String': '$self.to_str_radix($radix as u32)',
        'bits(&self) -> usize': '$self.bits() as usize',
        'is_zero(&self) -> bool': withTrait('Zero'),
        'is_positive | is_negative(&self) -> bool': withTrait('Signed'),
        'abs | signum(&self) -> Self': withTrait('Signed'),
        'is_even | is_odd(&self) -> bool': withTrait('Integer'),
        'gcd | lcm | div_floor | mod_floor(&self, other: &Self) -> Self': withTrait('Integer'),
        'div_rem | div_mod_floor(&self, other: &Self) -> (Self, Self)': withTrait('Integer'),
        'is_multiple_of | divides(&self, other: &Self) -> bool': withTrait('Integer', '$self.is_multiple_of($other)'),
      }),
    ],
    'Integer | BigInt | BigUint': during('0.9-1.0-alpha', {
      'to_bigint(&self) -> Option<BigInt>': withTrait('bigint::ToBigInt'),
      'to_biguint(&self) -> Option<BigUint>': withTrait('bigint::ToBigUint'),
    }),
    'Ratio<T>': during(ALWAYS, {
      'numer | denom(&self) -> &T': UNCHANGED,
      'to_integer(&self) -> T': UNCHANGED,
      'is_integer(&self) -> bool': UNCHANGED,
      'floor | ceil | round | trunc | fract | recip | reduced(&self) -> Ratio<T>': UNCHANGED,
    }),
    'Cmplx<T> | Complex<T>': during(ALWAYS, {
      'norm | norm_sqr | arg(&self) -> T': UNCHANGED,
      'conj | inv(&self) -> Self': UNCHANGED,
      'scale | unscale(&self, factor: T) -> Self': UNCHANGED,
      'to_polar(&self) -> (T, T)': UNCHANGED,
    }),
  },
};
