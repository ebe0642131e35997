use num::{BigInt, BigUint};

impl Zero for BigInt {
    fn zero() -> BigInt { BigInt::from(0u8) }
    fn is_zero(&self) -> bool { self.bits() == 0 }
}

impl Zero for BigUint {
    fn zero() -> BigUint { BigUint::from(0u8) }
    fn is_zero(&self) -> bool { self.bits() == 0 }
}

impl One for BigInt {
    fn one() -> BigInt { BigInt::from(1u8) }
}

impl One for BigUint {
    fn one() -> BigUint { BigUint::from(1u8) }
}

impl Num for BigInt {}

impl Num for BigUint {}

impl FromPrimitive for BigInt {
    fn from_i64(number: i64) -> Option<BigInt> { Some(BigInt::from(number)) }
}

impl FromPrimitive for BigUint {
    fn from_i64(number: i64) -> Option<BigUint> { BigInt::from(number).to_biguint() }
}

impl ToPrimitive for BigInt {
    fn to_i64(&self) -> Option<i64> { ::num::ToPrimitive::to_i64(self) }
    fn to_u64(&self) -> Option<u64> { ::num::ToPrimitive::to_u64(self) }
}

impl ToPrimitive for BigUint {
    fn to_i64(&self) -> Option<i64> { ::num::ToPrimitive::to_i64(self) }
    fn to_u64(&self) -> Option<u64> { ::num::ToPrimitive::to_u64(self) }
}
