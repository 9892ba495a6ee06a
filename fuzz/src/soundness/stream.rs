//! The programs of a search: endless, numbered, and the same whichever rules are off.

use arbitrary::Unstructured;
use jref_spec::dialect::Dialect;

use super::{Origin, Subject};
use crate::generate::{self, Config, Fault};
use crate::mutate::Mutator;

/// The sizes, in lines, that families take in turn. Most are small, since those are quick and a mutant of one
/// is likely to run its edit.
const SIZES: [u32; 7] = [10, 20, 5, 40, 10, 20, 100];
const MUTANTS: usize = 8;
const NEAR_MISSES: usize = 2;

/// A sequence of [families](family).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stream {
    /// The dialects, which take turns. There is at least one.
    pub dialects: Vec<Dialect>,
    /// Each seed gives other programs.
    pub seed: u64,
    /// About how many lines a program has. None for a mixture.
    pub size: Option<u32>,
    /// Whether there are programs with a planted fault, beside the valid ones and their mutants.
    pub near_misses: bool,
}

impl Stream {
    /// Programs of every origin and mixed sizes. No dialects means all of them.
    pub fn new(dialects: &[Dialect], seed: u64) -> Stream {
        let dialects = Dialect::ALL.iter().copied().filter(|it| dialects.is_empty() || dialects.contains(it));
        Stream { dialects: dialects.collect(), seed, size: None, near_misses: true }
    }

    /// The family of this number.
    pub fn family(&self, number: u64) -> Vec<Subject> {
        let count = self.dialects.len() as u64;
        let (dialect, index) = (self.dialects[(number % count) as usize], number / count);
        let mut config = Config::new(dialect);
        config.size = self.size.unwrap_or(SIZES[(index % SIZES.len() as u64) as usize]);
        let bytes = |part: u64| generate::bytes(self.seed, index * 4 + part, &config);
        let mut subjects = family(&config, &bytes(0), &bytes(1));
        if self.near_misses {
            let mut faulty = config.clone();
            (faulty.fault, faulty.size) = (Fault::Any, self.size.unwrap_or(SIZES[0]));
            let near_miss = |part| generate::generate(&mut Unstructured::new(&bytes(part)), &faulty).into();
            subjects.extend((2..).take(NEAR_MISSES).map(near_miss));
        }
        subjects
    }
}

/// The program that `program` describes, followed by the mutants of it that `edits` describe.
pub fn family(config: &Config, program: &[u8], edits: &[u8]) -> Vec<Subject> {
    let parent = Subject::from(generate::generate(&mut Unstructured::new(program), config));
    let (mutator, mut edits) = (Mutator::new(&parent.files, parent.dialect), Unstructured::new(edits));
    let mut subjects = vec![parent];
    for _ in 0..MUTANTS {
        if let Some(files) =
            mutator.as_ref().filter(|_| !edits.is_empty()).and_then(|it| it.mutant(&mut edits))
        {
            subjects.push(Subject { origin: Origin::Mutant, files, ..subjects[0].clone() });
        }
    }
    subjects
}
