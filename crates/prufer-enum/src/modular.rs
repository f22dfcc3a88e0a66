//! Large power sums modulo word-sized primes, across threads, joined by the Chinese remainder
//! theorem. The terms are far longer than their sum, so this beats adding them as big integers.

use num_bigint::BigUint;
use num_modular::{ModularCoreOps, ModularUnaryOps, Montgomery, Reducer};
use num_traits::{ToPrimitive, Zero};
use rayon::prelude::*;

/// Each prime lies just above 2^62.
const PRIME_BITS: u32 = 62;

/// S(m, k) = Σ_j (−1)^(k−j) j^m / (j! (k−j)!), for 1 ≤ k ≤ m.
pub(crate) fn stirling2(m: u32, k: u32) -> BigUint {
    // Choose the k least members of the parts, then a part for each other element; or label the
    // parts and count all maps onto them.
    let log_k = f64::from(k).log2();
    let by_least =
        log_factorial(m) - log_factorial(k) - log_factorial(m - k) + f64::from(m - k) * log_k;
    let bits = by_least.min(f64::from(m) * log_k - log_factorial(k));
    power_sum(m, k, bits, |field, over_factorial, weights| {
        let signed = |(i, w): (usize, &u64)| if i % 2 == 0 { *w } else { field.neg(*w) };
        weights.extend(over_factorial.iter().enumerate().map(signed).rev());
    })
}

/// Σ_k S(m, k) x^k = Σ_j (j^m x^j / j!) Σ_{i ≤ m−j} (−x)^i / i!, for m ≥ 1.
pub(crate) fn touchard(m: u32, x: u32) -> BigUint {
    // Each element joins one of fewer than m parts, or starts one, which weighs x.
    let bits = f64::from(m) * (f64::from(m) + f64::from(x)).log2();
    power_sum(m, m, bits, |field, over_factorial, weights| {
        let (x, one) = (field.transform(x.into()), field.transform(1));
        let (minus_x, mut power, mut sum) = (field.neg(x), one, 0);
        weights.extend(over_factorial.iter().map(|inverse| {
            sum = field.add(&sum, &field.mul(&power, inverse));
            power = field.mul(&power, &minus_x);
            sum
        }));
        weights.reverse();
        power = one;
        for weight in weights {
            *weight = field.mul(weight, &power);
            power = field.mul(&power, &x);
        }
    })
}

fn log_factorial(n: u32) -> f64 {
    (2..=n).map(|i| f64::from(i).log2()).sum()
}

/// The integer Σ_{j ≤ last} weight_j · j^m / j!, which has at most `bits` bits. `weigh` appends
/// the weights, given each 1/j!.
fn power_sum(
    m: u32,
    last: u32,
    bits: f64,
    weigh: impl Fn(&Montgomery<u64>, &[u64], &mut Vec<u64>) + Sync,
) -> BigUint {
    let factors = factor_pairs(last);
    let len = factors.len();
    // The spare prime covers the rounding in `bits`.
    let count = (bits / f64::from(PRIME_BITS)) as u64 + 2;
    let buffers = || (vec![0; len], vec![0; len], Vec::with_capacity(len));
    let residues =
        (0..count).into_par_iter().map_init(buffers, |(powers, inverses, weights), i| {
            let prime = prime(i);
            let field = Montgomery::<u64>::new(prime);
            let one = field.transform(1);
            // Going down, `falling` is last! / j!, so it ends as last!.
            let (mut falling, mut j) = (one, field.transform(last.into()));
            for slot in inverses[1..].iter_mut().rev() {
                *slot = falling;
                falling = field.mul(&falling, &j);
                j = field.sub(&j, &one);
            }
            inverses[0] = falling;
            let scale = field.inv(falling).expect("the prime is above every factor");
            inverses.iter_mut().for_each(|slot| *slot = field.mul(slot, &scale));
            weights.clear();
            weigh(&field, inverses, weights);

            let mut sum = 0;
            for (j, &(a, b)) in factors.iter().enumerate().skip(1) {
                powers[j] = match a {
                    1 => field.pow(field.transform(j as u64), &m.into()),
                    _ => field.mul(&powers[a as usize], &powers[b as usize]),
                };
                sum =
                    field.add(&sum, &field.mul(&field.mul(&inverses[j], &weights[j]), &powers[j]));
            }
            (prime, field.residue(sum))
        });
    chinese_remainder(&residues.collect::<Vec<_>>())
}

/// The first prime of the i-th stretch of 2^20 numbers. Gaps below 2^64 are under 2^11, so the
/// primes differ, and threads find theirs independently.
fn prime(i: u64) -> u64 {
    let is_prime = |&p: &u64| {
        [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47].iter().all(|q| p % q != 0)
            && primal_check::miller_rabin(p)
    };
    ((1 << PRIME_BITS) + (i << 20) + 1..).step_by(2).find(is_prime).expect("primes never end")
}

/// For each j up to `last`, two smaller factors, or (1, 1) if it has none.
fn factor_pairs(last: u32) -> Vec<(u32, u32)> {
    let mut pairs = vec![(1, 1); last as usize + 1];
    for a in 2..=last.isqrt() {
        (a..=last / a).for_each(|b| pairs[(a * b) as usize] = (a, b));
    }
    pairs
}

fn chinese_remainder(residues: &[(u64, u64)]) -> BigUint {
    let (mut value, mut modulus) = (BigUint::zero(), BigUint::from(1u32));
    for &(prime, residue) in residues {
        let reduce = |x: &BigUint| (x % prime).to_u64().expect("it is below the prime");
        let inverse = reduce(&modulus).invm(&prime).expect("the primes differ");
        value += &modulus * residue.subm(reduce(&value), &prime).mulm(inverse, &prime);
        modulus *= prime;
    }
    value
}
