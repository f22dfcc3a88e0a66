//! W* in registers, with AVX2 and BMI2, for the sizes at which exhaustive runs live.
//!
//! The terms are those of `general`, the safe twin that the tests below hold this to. Here a
//! vector has a lane for each part, a set is a bit mask, and one step takes all the children of a
//! vertex: `pext` and `pdep` carry them between the groups and the free positions.
#![allow(unsafe_code)]

use hypergraph_core::{Code, RootedHypertree};
use std::arch::x86_64::*;

/// A vertex must fit four bits. The `star_small` group of the benchmarks times both sides of
/// the cutoff.
const MAX_VERTICES: u32 = 16;

const NIBBLES: u64 = 0x1111_1111_1111_1111;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Kernel {
    /// Whether the processor has the features that the functions below enable.
    supported: bool,
}

impl Default for Kernel {
    fn default() -> Self {
        let bmi = is_x86_feature_detected!("bmi1") && is_x86_feature_detected!("bmi2");
        Self { supported: bmi && is_x86_feature_detected!("avx2") }
    }
}

impl Kernel {
    /// Whether the kernel applied, and so wrote `word`.
    #[inline]
    pub(crate) fn encode(self, tree: &RootedHypertree, word: &mut [u32]) -> bool {
        let applies = self.supported && tree.vertex_count() <= MAX_VERTICES;
        if applies {
            // SAFETY: `supported` says that the processor has AVX2, BMI1 and BMI2.
            unsafe { encode(tree, word) }
        }
        applies
    }

    /// Whether the kernel applied, and so wrote `marked`.
    #[inline]
    pub(crate) fn decode(self, code: &Code, marked: &mut [u32]) -> bool {
        let applies = self.supported && code.partition().vertex_count() <= MAX_VERTICES;
        if applies {
            // SAFETY: `supported` says that the processor has AVX2, BMI1 and BMI2.
            unsafe { decode(code, marked) }
        }
        applies
    }
}

/// `vertices` in byte lanes, and as a set without the root.
#[target_feature(enable = "avx2,bmi1,bmi2")]
#[inline]
fn pack(vertices: &[u32], root: u32) -> (__m128i, u32) {
    let (mut nibbles, mut set) = (0u64, 0u32);
    for &v in vertices.iter().rev() {
        nibbles = nibbles << 4 | u64::from(v);
        set |= 1u32.wrapping_shl(v);
    }
    let pairs = _mm_cvtsi64_si128(nibbles as i64);
    let lanes = _mm_unpacklo_epi8(pairs, _mm_srli_epi16(pairs, 4));
    (_mm_and_si128(lanes, _mm_set1_epi8(15)), set & !(1 << root))
}

#[inline(always)]
fn unpack(mut nibbles: u64, vertices: &mut [u32]) {
    for v in vertices {
        *v = nibbles as u32 & 15;
        nibbles >>= 4;
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
fn encode(tree: &RootedHypertree, word: &mut [u32]) {
    let (root, part_of) = (tree.root(), tree.partition().part_indices());
    // Each part's lane holds the marked vertex, and the name, of its group.
    let (mut glue, mut non_leaves) = pack(tree.marked_vertices(), root);
    let mut names = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    let (mut groups, mut free) = ((1u32 << tree.edge_count()) - 1, u32::MAX);
    let mut letters = NIBBLES * u64::from(root);
    while non_leaves != 0 {
        let v = non_leaves.trailing_zeros();
        non_leaves &= non_leaves - 1;
        let part = _mm_set1_epi8(part_of[v as usize] as i8);
        let own_name = _mm_shuffle_epi8(names, part);
        let own = 1u32.wrapping_shl(_mm_cvtsi128_si32(own_name) as u32);
        let child_lanes = _mm_cmpeq_epi8(glue, _mm_set1_epi8(v as i8));
        let children = _mm_movemask_epi8(child_lanes) as u32 & groups;

        let positions = _pdep_u32(_pext_u32(children, groups ^ own), free);
        free ^= positions;
        letters ^= _pdep_u64(positions.into(), NIBBLES) * u64::from(v ^ root);

        let merged = children | own;
        groups ^= _blsr_u32(merged);
        let merged_lanes = _mm_or_si128(child_lanes, _mm_cmpeq_epi8(names, own_name));
        names = _mm_blendv_epi8(names, _mm_set1_epi8(merged.trailing_zeros() as i8), merged_lanes);
        glue = _mm_blendv_epi8(glue, _mm_shuffle_epi8(glue, part), child_lanes);
    }
    unpack(letters, word);
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
fn decode(code: &Code, marked: &mut [u32]) {
    let (root, part_of) = (code.partition().root(), code.partition().part_indices());
    let (word, mut non_leaves) = pack(code.word(), root);
    // Each part's 16-bit lane holds the bit of its group's name.
    let mut names = _mm256_setr_epi16(
        1,
        2,
        4,
        8,
        16,
        32,
        64,
        128,
        256,
        512,
        1024,
        2048,
        4096,
        8192,
        16384,
        i16::MIN,
    );
    let (mut groups, mut free) = (u32::MAX, (1u32 << code.word().len()) - 1);
    // A nibble for each part: its marked vertex, and 1 while it is a top.
    let (mut glue, mut tops) = (NIBBLES * u64::from(root), NIBBLES);
    while non_leaves != 0 {
        let v = non_leaves.trailing_zeros();
        non_leaves &= non_leaves - 1;
        let part = part_of[v as usize];
        let pair = _mm256_permutevar8x32_epi32(names, _mm256_set1_epi32((part / 2) as i32));
        let own = _mm256_cvtsi256_si32(pair) as u32 >> (part % 2 * 16) & 0xffff;

        let positions =
            _mm_movemask_epi8(_mm_cmpeq_epi8(word, _mm_set1_epi8(v as i8))) as u32 & free;
        let children = _pdep_u32(_pext_u32(positions, free), groups ^ own);
        free ^= positions;

        let lanes_in = |set: u32| {
            _mm256_cmpeq_epi16(_mm256_and_si256(names, _mm256_set1_epi16(set as i16)), names)
        };
        let child_parts = _mm256_movemask_epi8(lanes_in(children)) as u32;
        let child_tops = _pdep_u64(child_parts.into(), NIBBLES * 3) & tops;
        tops ^= child_tops;
        glue ^= child_tops * u64::from(v ^ root);

        let merged = children | own;
        groups ^= _blsr_u32(merged);
        names = _mm256_blendv_epi8(
            names,
            _mm256_set1_epi16(_blsi_u32(merged) as i16),
            lanes_in(merged),
        );
    }
    unpack(glue, marked);
}

#[cfg(test)]
mod tests {
    use super::{Kernel, MAX_VERTICES};
    use crate::{Code, Hypertree, general::Scratch};

    #[test]
    fn agrees_with_its_safe_twin() {
        let kernel = Kernel::default();
        for (n, edges, root) in prufer_oracle::rooted_cases() {
            let tree = Hypertree::from_edges(n, edges).unwrap().rooted_at(root).unwrap();
            let applies = kernel.supported && n <= MAX_VERTICES;
            let mut word = vec![0; tree.edge_count().saturating_sub(1)];
            let mut marked = vec![0; tree.edge_count()];
            Scratch::default().encode(&tree, &mut word);
            let code = Code::new(tree.partition().clone(), word.clone()).unwrap();
            Scratch::default().decode(&code, &mut marked, |_| {});
            assert_eq!(marked, tree.marked_vertices());

            word.fill(u32::MAX);
            marked.fill(u32::MAX);
            assert_eq!(kernel.encode(&tree, &mut word), applies);
            assert_eq!(kernel.decode(&code, &mut marked), applies);
            assert!(!applies || (word == code.word() && marked == tree.marked_vertices()));
        }
    }
}
