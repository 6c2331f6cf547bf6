// Doubles as exact integers, for the rare cases that floating-point expansions do not cover.

const FRACTION_BITS = 52n;

/** Each value is its integer times two to the `exponent`. */
export interface ScaledIntegers {
  integers: bigint[];
  exponent: number;
}

export function toIntegers(...values: number[]): ScaledIntegers {
  const parts = Array.from(new BigUint64Array(Float64Array.from(values).buffer), (bits) => {
    const biasedExponent = Number((bits >> FRACTION_BITS) & 0x7ffn);
    const magnitude = BigInt.asUintN(52, bits) | (biasedExponent > 0 ? 1n << FRACTION_BITS : 0n);
    return {
      mantissa: bits >> 63n ? -magnitude : magnitude,
      exponent: magnitude ? Math.max(biasedExponent, 1) - 1075 : 971,
    };
  });
  const exponent = Math.min(...parts.map((part) => part.exponent));
  return { integers: parts.map((part) => part.mantissa << BigInt(part.exponent - exponent)), exponent };
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The double nearest to `numerator / denominator * 2 ** exponent`. Equal fractions give equal doubles. */
export function roundQuotient(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  const sign = signOf(numerator) * signOf(denominator);
  const bottom = denominator < 0n ? -denominator : denominator;
  const top = numerator < 0n ? -numerator : numerator;
  const shift = 72 + 4 * (bottom.toString(16).length - top.toString(16).length);
  const dividend = shift > 0 ? top << BigInt(shift) : top;
  const divisor = shift > 0 ? bottom : bottom << BigInt(-shift);
  // A set last bit stands for the remainder, so that a near tie is not taken for a tie.
  const quotient = (dividend / divisor) | (dividend % divisor ? 1n : 0n);
  // In two steps, as the whole power of two may underflow where the result does not.
  const half = (exponent - shift) >> 1;
  return sign * Number(quotient) * 2 ** half * 2 ** (exponent - shift - half);
}
