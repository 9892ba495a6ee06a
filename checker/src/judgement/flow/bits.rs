//! Sets of small numbers.

use smallvec::SmallVec;

/// A set of variables. It ends at its last member, so that copying the usual empty set costs nothing.
#[derive(Clone, Default)]
pub struct Bits(SmallVec<[u64; 2]>);

fn place(bit: u32) -> (usize, u64) {
    (bit as usize / 64, 1 << (bit % 64))
}

impl Bits {
    pub fn contains(&self, bit: u32) -> bool {
        let (word, mask) = place(bit);
        self.0.get(word).is_some_and(|word| word & mask != 0)
    }

    pub fn insert(&mut self, bit: u32) {
        let (word, mask) = place(bit);
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] |= mask;
    }

    pub fn remove(&mut self, bit: u32) {
        let (word, mask) = place(bit);
        self.0.get_mut(word).into_iter().for_each(|word| *word &= !mask);
        self.trim();
    }

    pub fn union(&mut self, other: &Bits) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word |= other);
    }

    pub fn intersect(&mut self, other: &Bits) {
        self.0.truncate(other.0.len());
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= other);
        self.trim();
    }

    /// The members less than `limit`.
    pub fn below(&self, limit: u32) -> Bits {
        let (word, mask) = place(limit);
        let mut bits = Bits(self.0.iter().copied().take(word + 1).collect());
        bits.0.get_mut(word).into_iter().for_each(|word| *word &= mask - 1);
        bits.trim();
        bits
    }

    fn trim(&mut self) {
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }
}
