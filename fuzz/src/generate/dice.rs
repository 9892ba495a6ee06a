//! The one source of choices. Zeros, and bytes that have run out, always pick the simplest thing.

use arbitrary::Unstructured;

pub(super) struct Dice<'a>(pub Unstructured<'a>);

impl Dice<'_> {
    /// A number less than `n`, or 0.
    pub fn below(&mut self, n: usize) -> usize {
        match n {
            0 | 1 => 0,
            2..=32 => usize::from(self.0.arbitrary::<u8>().unwrap_or(0)) % n,
            _ => usize::from(self.0.arbitrary::<u16>().unwrap_or(0)) % n,
        }
    }

    /// True once in `n` times, for an `n` of 2 or more.
    pub fn one_in(&mut self, n: usize) -> bool {
        self.below(n) == n - 1
    }

    /// A number from 0 to twice `mean`.
    pub fn around(&mut self, mean: usize) -> usize {
        self.below(mean + 1) + self.below(mean + 1)
    }

    pub fn bits(&mut self) -> u64 {
        self.0.arbitrary().unwrap_or(0)
    }

    /// One of a list that is not empty.
    pub fn of<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).copied()
    }

    /// Whether the bytes have run out, or turned to zeros.
    pub fn is_spent(&self) -> bool {
        self.0.peek_bytes(4).is_none_or(|next| next == [0; 4])
    }
}

/// `length` bytes of SplitMix64. It is written out so that no upgrade of a crate changes what a seed means.
pub(super) fn stream(seed: u64, index: u64, length: usize) -> Vec<u8> {
    const GAMMA: u64 = 0x9E37_79B9_7F4A_7C15;
    let mix = |z: u64| {
        let z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ (z >> 31)
    };
    let mut state = mix(mix(seed.wrapping_add(GAMMA)).wrapping_add(index));
    let mut bytes = vec![0; length.next_multiple_of(8)];
    for word in bytes.chunks_exact_mut(8) {
        state = state.wrapping_add(GAMMA);
        word.copy_from_slice(&mix(state).to_le_bytes());
    }
    bytes
}
