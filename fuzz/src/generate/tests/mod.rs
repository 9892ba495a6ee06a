//! The generator against the checker and the machine. `JREF_SAMPLE` sets the number of programs of each kind.

mod peers;

use std::collections::BTreeMap;

use jref_checker::{Options, on_large_stack};
use jref_spec::rules::{self, Basis, RuleKind};

use super::*;

fn sample(default: u64) -> u64 {
    std::env::var("JREF_SAMPLE").map_or(default, |size| size.parse().expect("JREF_SAMPLE is a number"))
}

fn text(program: &Program) -> String {
    program.files.iter().map(|file| file.text()).collect()
}

/// The counts of these programs, all of which must get the verdict that they were built for.
fn survey(programs: impl Iterator<Item = Program> + Send) -> Stats {
    on_large_stack(|| {
        let (mut stats, mut errors) = (Stats::default(), BTreeMap::new());
        for program in programs {
            match Stats::of(&program) {
                Ok(more) => stats = stats.merge(more),
                Err(error) => _ = errors.entry(error).or_insert_with(|| text(&program)),
            }
        }
        let shortest = errors.iter().min_by_key(|(_, text)| text.len());
        assert!(
            errors.is_empty(),
            "{:#?}\n{}",
            errors.keys(),
            shortest.map_or(String::new(), |(a, b)| format!("{a}\n{b}"))
        );
        stats
    })
}

fn missed(stats: &Stats, dialect: Dialect, kind: RuleKind) -> Vec<Rule> {
    stats.reached(dialect, kind).into_iter().filter(|(_, count)| *count == 0).map(|(rule, _)| rule).collect()
}

#[test]
fn valid_programs_run_and_reach_every_rule() {
    for &dialect in Dialect::ALL {
        let config = Config::new(dialect);
        let mut stats = survey((0..sample(150)).map(|index| from_seed(1, index, &config)));
        assert!(stats.normal_endings * 100 > stats.programs * 80, "{dialect}: few programs end normally");
        assert!(stats.executed_lines * 100 > stats.code_lines * 70, "{dialect}: little code runs");
        assert!((85..125).contains(&(stats.lines / stats.programs)), "{dialect}: the size is off");
        // Few programs fail, so a small sample needs more of those that do.
        let small = Config { size: 10, ..config };
        let programs = (0..3000).map(|index| from_seed(2, index, &small));
        stats = stats
            .merge(survey(programs.filter(|program| program.constructs.contains(&"uncaught exception"))));
        for kind in [RuleKind::Typing, RuleKind::Step, RuleKind::Check] {
            assert_eq!(missed(&stats, dialect, kind), [], "{dialect}");
        }
    }
}

#[test]
fn every_premise_is_planted_and_fails_alone() {
    for &dialect in Dialect::ALL {
        let rules = faults(&Config::new(dialect));
        let each = sample(400).div_ceil(rules.len() as u64);
        let stats = survey(rules.iter().zip(0..).flat_map(|(&rule, seed)| {
            (0..each).map(move |index| {
                let program = from_seed(
                    seed,
                    index,
                    &Config { fault: Fault::Of(rule), size: 60, ..Config::new(dialect) },
                );
                assert_eq!(program.fault, Some(rule), "{dialect}");
                program
            })
        }));
        assert_eq!(missed(&stats, dialect, RuleKind::Premise), [], "{dialect}");
    }
}

#[test]
fn no_bytes_give_a_small_program_and_every_fault() {
    for &dialect in Dialect::ALL {
        for bytes in [&[][..], &[0; 4096]] {
            let program = generate(&mut Unstructured::new(bytes), &Config::new(dialect));
            assert!(text(&program).lines().count() <= 12, "{}", text(&program));
            assert_eq!(survey(std::iter::once(program)).normal_endings, 1);
        }
        survey(faults(&Config::new(dialect)).into_iter().map(|rule| {
            let program = generate(
                &mut Unstructured::new(&[]),
                &Config { fault: Fault::Of(rule), ..Config::new(dialect) },
            );
            assert_eq!(program.fault, Some(rule), "{dialect}");
            program
        }));
    }
}

#[test]
fn bytes_that_are_short_or_all_alike_give_programs_too() {
    for &dialect in Dialect::ALL {
        let config = Config { size: 40, ..Config::new(dialect) };
        let alike = (0..sample(24).min(256)).map(|byte| vec![255 - byte as u8; 2000]);
        let short =
            (0..sample(40)).map(|index| bytes(3, index, &config)[..index as usize * 13 % 600].to_vec());
        survey(alike.chain(short).map(|bytes| generate(&mut Unstructured::new(&bytes), &config)));
    }
}

#[test]
fn a_seed_gives_the_same_program_and_another_seed_another() {
    let program = |seed, index| text(&from_seed(seed, index, &Config::new(Dialect::Java)));
    assert_eq!(program(5, 7), program(5, 7));
    assert_ne!(program(5, 7), program(5, 8));
    assert_ne!(program(5, 7), program(7, 5));
    // The first output of SplitMix64 from this state, so a seed means the same everywhere.
    assert_eq!(dice::stream(0, 0, 8), 0x568A9B0B1A2C05EC_u64.to_le_bytes());
}

#[test]
fn javas_programs_hide_overload_and_override() {
    let stats = survey((0..100).map(|index| from_seed(4, index, &Config::new(Dialect::JavaS))));
    for construct in
        ["hidden field", "overloaded method", "call with several applicable overloads", "overriding method"]
    {
        assert!(
            stats.constructs.get(construct).is_some_and(|&count| count >= 10),
            "{construct}: {:?}",
            stats.constructs
        );
    }
}

#[test]
fn a_feature_that_is_off_is_absent() {
    let words = [
        (Feature::Interfaces, "interface "),
        (Feature::Exceptions, "try {"),
        (Feature::Switch, "switch ("),
        (Feature::Loops, "while ("),
        (Feature::Packages, "package "),
        (Feature::Floats, "double"),
        (Feature::Locks, "synchronized"),
        (Feature::Abstract, "abstract "),
    ];
    for (feature, word) in words {
        let count = |config: &Config| {
            (0..100).filter(|&index| text(&from_seed(5, index, config)).contains(word)).count()
        };
        let only: Features = [feature].into_iter().collect();
        assert_eq!(count(&Config { without: only, ..Config::new(Dialect::Java) }), 0, "{feature}");
        assert!(count(&Config { with: only, ..Config::new(Dialect::Java) }) > 10, "{feature}");
    }
}

#[test]
fn stated_only_programs_use_and_break_only_stated_rules() {
    for dialect in [Dialect::JMinusMinus, Dialect::JavaMinusMinus, Dialect::Mocha] {
        let config = Config { stated_only: true, ..Config::new(dialect) };
        let is_stated = |rule: Rule| rule.source(dialect).is_some_and(|source| source.basis == Basis::Stated);
        let stats = survey((0..sample(60)).map(|index| from_seed(6, index, &config)));
        for (rule, count) in stats.reached(dialect, RuleKind::Typing) {
            // Every class has a constructor, written or not.
            assert!(count == 0 || is_stated(rule) || rule == rules::CONSTRUCTOR, "{dialect} uses {rule}");
        }
        assert_eq!(stats.normal_endings, stats.programs);
        let config = Config { fault: Fault::Any, ..config };
        let programs = (0..sample(60)).map(|index| from_seed(7, index, &config));
        survey(
            programs.inspect(|program| assert!(program.fault.is_some_and(is_stated), "{}", text(program))),
        );
    }
}

#[test]
fn the_largest_programs_end() {
    for &dialect in Dialect::ALL {
        let config = Config { size: MAX_SIZE, ..Config::new(dialect) };
        for program in (0..sample(100).div_ceil(100)).map(|index| from_seed(8, index, &config)) {
            assert!(text(&program).lines().count() > 1500);
            on_large_stack(|| program.label("large")).unwrap();
        }
    }
}

#[test]
fn a_wrong_verdict_is_an_error_and_never_a_label() {
    let config = Config { fault: Fault::Of(rules::ASSIGN_TYPE), ..Config::new(Dialect::JavaS) };
    let program = from_seed(0, 0, &config);
    let lenient = Options { without: vec![rules::ASSIGN_TYPE], ..Options::new(Dialect::JavaS) };
    on_large_stack(|| {
        assert_eq!(program.check(&lenient).err().as_deref(), Some("the checker misses `assign-type`"));
        let error = Program { fault: None, ..program.clone() }.label("").unwrap_err();
        assert!(error.starts_with("the checker finds `assign-type` where no fault was planted"), "{error}");
    });
}
