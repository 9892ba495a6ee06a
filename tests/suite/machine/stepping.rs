//! Single steps, the views of a configuration, and going back.

use jref_opsem::{Captured, Change, Contents, Datum, Ending, Machine, Options};
use jref_spec::dialect::Dialect;

use super::Program;

fn kernel(body: &str) -> Program {
    let text = format!("class A {{ int f; A main() {{ A a; a = new A(); {body} return a; }} }}");
    Program::new("A.javas", &text, Dialect::JavaS, &[])
}

#[test]
fn each_step_names_its_rule_and_what_it_changed() {
    let (program, mut console) = (kernel("a.f = 7;"), Captured::default());
    let mut machine = Machine::new(&program.classes, &program.entry, &Options::default(), &mut console);
    let steps: Vec<_> = std::iter::from_fn(|| machine.step().ok()).collect();
    let rules: Vec<&str> = steps.iter().map(|step| &step.rule.name()["step-".len()..]).collect();
    assert_eq!(rules.join(" "), "new call new assign-local local literal assign-field local return finish");
    let [Change::Field(object, field)] = steps[6].changes[..] else { panic!("{:?}", steps[6]) };
    assert_eq!(format!("{}.{} = {}", field.class, field.name, field.value), "A.f = 7");
    let location = steps[6].location.as_ref().unwrap();
    assert!(location.file.slice(location.span).starts_with("a.f = 7"));
    assert!(
        matches!(machine.step(), Err(Ending::Returned(Datum::Object { address, .. })) if address == object)
    );
    assert_eq!(machine.object(object).unwrap().contents, Contents::Fields(vec![field]));
}

#[test]
fn a_failed_check_is_named_and_counted() {
    let run = kernel("(new int[1])[1] = 0;").run_with(|options| {
        options.count_rules = true;
    });
    let count = |name| run.outcome.rule_counts.iter().find(|(rule, _)| rule.name() == name).map(|&(_, n)| n);
    let names = ["assign-element-bounds-check", "step-raise", "step-new", "step-uncaught", "step-concat"];
    assert_eq!(names.map(count), [Some(1), Some(1), Some(2), Some(1), None]);
}

#[test]
fn a_kept_configuration_is_untouched_by_later_steps() {
    let members = "static int total; static int[] cells = new int[4];
                   static int down(int n) { cells[n % 4]++; total++; return n == 0 ? 0 : 1 + down(n - 1); }";
    let program = Program::java(members, "System.exit(down(700) + cells[1] + total);");
    let mut console = Captured::default();
    let mut machine = Machine::new(&program.classes, &program.entry, &Options::default(), &mut console);
    let mut kept = Vec::new();
    while let Ok(step) = machine.step() {
        if step.number % 997 == 0 {
            kept.push((machine.configuration().clone(), format!("{:?}", machine.threads())));
        }
    }
    assert!(kept.len() > 10);
    let steps = machine.configuration().steps();
    for (configuration, threads) in kept {
        machine.restore(configuration);
        assert_eq!(format!("{:?}", machine.threads()), threads);
        let outcome = machine.run();
        assert_eq!(
            (outcome.ending.to_string().as_str(), outcome.steps),
            ("the program exited with status 1576", steps)
        );
    }
}

#[test]
fn a_surrogate_pair_may_be_printed_in_halves() {
    let main = r#"System.out.print('\uD83D'); System.out.print("\uDE00\uDE00\u00E9");"#;
    assert_eq!(Program::java("", main).run().output(), "😀?é");
}

#[test]
fn identity_hashes_are_stable_distinct_and_fixed_by_the_seed() {
    let main = r#"Object a = new Object(), b = new Object();
                  System.out.print((a.hashCode() == a.hashCode()) + " " + (a.hashCode() == b.hashCode()) + " " + a);"#;
    let program = Program::java("", main);
    assert!(program.run().output().starts_with("true false java.lang.Object@"));
    assert_eq!(program.run().output(), program.run().output());
    assert_ne!(program.run().output(), program.run_with(|options| options.seed = 1).output());
}
