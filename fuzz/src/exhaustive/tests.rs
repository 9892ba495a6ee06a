//! The enumeration against a count that builds no program: the grammar as polynomials, and Bell numbers.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Add, Mul};

use jref_checker::{Options, Verdict, check, on_large_stack, syntax};
use jref_spec::dialect::SourceLevel;
use jref_spec::javas::print;
use jref_spec::rules::{ASSIGN_TYPE, FIELD_NOT_FOUND};

use super::*;

const MOST: u8 = 6;

/// The choices that declare `class A { void m() { … } }` and nothing else.
const ONE_METHOD: [usize; 14] = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0];

/// The exponents of a term: its size, and how many places it has for a name of each sort.
const SIZE: usize = 0;
const CLASS: usize = 1;
const FIELD: usize = 2;
const METHOD: usize = 3;
const VARIABLE: usize = 4;
const INERT: usize = 5;

/// How many shapes there are of each size and number of places. A sum is a choice, and a product a sequence.
#[derive(Clone, Default)]
struct Shapes(BTreeMap<[u8; 6], u64>);

impl Add<&Shapes> for Shapes {
    type Output = Shapes;

    fn add(mut self, other: &Shapes) -> Shapes {
        other.0.iter().for_each(|(term, count)| *self.0.entry(*term).or_default() += count);
        self
    }
}

impl Mul<&Shapes> for Shapes {
    type Output = Shapes;

    fn mul(self, other: &Shapes) -> Shapes {
        let mut product = Shapes::default();
        for (a, left) in &self.0 {
            for (b, right) in other.0.iter().filter(|(b, _)| a[SIZE] + b[SIZE] <= MOST) {
                *product.0.entry(std::array::from_fn(|at| a[at] + b[at])).or_default() += left * right;
            }
        }
        product
    }
}

fn ways(count: u64) -> Shapes {
    Shapes([([0; 6], count)].into())
}

fn one(exponent: usize) -> Shapes {
    Shapes([(std::array::from_fn(|at| u8::from(at == exponent)), 1)].into())
}

/// The least solution of `shapes = rule(shapes)`.
fn least(rule: impl Fn(&Shapes) -> Shapes) -> Shapes {
    (0..=MOST).fold(Shapes::default(), |shapes, _| rule(&shapes))
}

fn list(item: &Shapes) -> Shapes {
    least(|rest| item.clone() * rest + &ways(1))
}

impl Shapes {
    /// Fills the places of one sort. Up to renaming, n places can be named in as many ways as a set of n can
    /// be partitioned. `MOST` is too small to run out of inert types.
    fn named(self, sort: usize) -> Shapes {
        const BELL: [u64; 8] = [1, 1, 2, 5, 15, 52, 203, 877];
        let mut named = Shapes::default();
        for (mut term, count) in self.0 {
            let namings = BELL[usize::from(std::mem::take(&mut term[sort]))];
            *named.0.entry(term).or_default() += count * namings;
        }
        named
    }
}

/// The number of programs of each size, and of those that are `class A { void m() { … } }` without a local.
fn counted() -> [BTreeMap<u8, u64>; 2] {
    let node = || one(SIZE);
    let class_name = one(CLASS) + &ways(1);
    let base = ways(2) + &one(INERT) + &class_name;
    let brackets = list(&node());
    let ty = base.clone() * &brackets;
    let literal = ways(3) + &one(INERT) + &(ways(2) * &node() * &brackets);
    let var =
        |exp: &Shapes| node() * &(ways(1) + &one(VARIABLE) + &(one(FIELD) * exp) + &(exp.clone() * exp));
    let exp = least(|exp| {
        let call = one(METHOD) * exp * &list(exp);
        let array = base.clone() * exp * &list(exp) * &brackets;
        node() * &(literal.clone() + &class_name + &call + &array) + &var(exp)
    });
    let stmt =
        least(|stmt| node() * &(list(stmt) + &(var(&exp) * &exp) + &(exp.clone() * stmt * stmt)) + &exp);
    let variables = list(&(node() * &ty * &one(VARIABLE)));
    let header = node() * &(ways(1) + &ty) * &one(METHOD) * &variables;
    let last = node() * &(ways(1) + &exp) + &ways(1);
    let method = (header.clone() * &variables * &list(&stmt) * &last).named(VARIABLE);
    let supertype = node() * &class_name;
    let members = list(&(node() * &ty * &one(FIELD) + &method));
    let class = (ways(1) + &supertype) * &members + &list(&header.named(VARIABLE));
    let programs = list(&(node() * &class_name * &list(&supertype) * &class));
    let bodies = node() * &one(CLASS) * &node() * &one(METHOD) * &list(&stmt) * &last;
    [programs, bodies].map(|shapes| {
        let named = [CLASS, FIELD, METHOD, VARIABLE, INERT].into_iter().fold(shapes, Shapes::named);
        named.0.into_iter().map(|(term, count)| (term[SIZE], count)).collect()
    })
}

fn unpruned(size: u32, prefix: &[usize]) -> impl Iterator<Item = Unit> + use<> {
    Choices::each(prefix.into(), move |choices| Builder::program(choices, size, &|_| true))
}

fn file(unit: &Unit) -> std::sync::Arc<SourceFile> {
    SourceFile::new(FILE, print(unit, Dialect::JavaS))
}

#[test]
fn there_are_as_many_programs_as_the_grammar_has() {
    let [counted, _] = counted();
    // Size 1 is `class A {}`, `interface A {}`, and the same two called `Object`.
    assert_eq!(counted[&1], 4);
    for size in 1..=4 {
        let texts: Vec<_> = unpruned(size.into(), &[]).map(|unit| print(&unit, Dialect::JavaS)).collect();
        assert_eq!(texts.len() as u64, counted[&size], "size {size}");
        assert_eq!(
            texts.iter().collect::<BTreeSet<_>>().len(),
            texts.len(),
            "a program of size {size} repeats"
        );
    }
}

/// The smallest `if` is in a program of size 6.
#[test]
fn there_are_as_many_method_bodies_as_the_grammar_has() {
    let [_, counted] = counted();
    for size in 3..=MOST {
        assert_eq!(unpruned(size.into(), &ONE_METHOD).count() as u64, counted[&size], "size {size}");
    }
}

#[test]
fn each_program_is_javas() {
    on_large_stack(|| {
        for unit in (1..=3).flat_map(|size| unpruned(size, &[])) {
            let parsed = syntax::parse(&file(&unit), Dialect::JavaS, SourceLevel::default());
            assert!(parsed.diagnostics.is_empty() && parsed.unit == unit, "{}", file(&unit).text());
        }
    });
}

#[test]
fn pruning_and_sharing_lose_no_accepted_program() {
    on_large_stack(|| {
        for without in [vec![], vec![ASSIGN_TYPE, FIELD_NOT_FOUND]] {
            let options = Options { without: without.clone(), ..Options::new(Dialect::JavaS) };
            let is_accepted = |unit: &Unit| check(&[file(unit)], &options).verdict == Verdict::Accepted;
            let bodies = Share { size: 5, without: &without, prefix: ONE_METHOD.into() };
            for (all, shares) in
                [(unpruned(3, &[]), shares(3, &without)), (unpruned(5, &ONE_METHOD), vec![bodies])]
            {
                let all: Vec<_> = all.filter(is_accepted).collect();
                let pruned: Vec<_> = shares.iter().flat_map(Share::programs).filter(is_accepted).collect();
                assert!(all.len() > 100 && all == pruned, "{} against {}", all.len(), pruned.len());
            }
        }
    });
}
