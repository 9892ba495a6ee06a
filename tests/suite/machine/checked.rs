//! Programs that go wrong, because a premise or a run-time check is switched off.

use jref_opsem::{Ending, Invariant};
use jref_spec::rules::steps::STEP_ASSIGN_ELEMENT;
use jref_spec::rules::{Rule, RuleKind};

use super::Program;

fn checked_without(name: &str, members: &str, body: &str) -> Ending {
    let rule: Rule = name.parse().unwrap();
    let run = Program::java_without(members, body, &[name]).run_with(|options| {
        (options.checked, options.without) = (true, vec![rule]);
    });
    run.outcome.ending
}

fn broken(name: &str, members: &str, body: &str) -> Invariant {
    match checked_without(name, members, body) {
        Ending::IllTyped(violation) => violation.invariant,
        other => panic!("{body}: {other}"),
    }
}

#[test]
fn without_the_store_check_an_element_goes_wrong() {
    let ending = checked_without("array-store-check", "", "Object[] all = new String[1];\nall[0] = args;");
    assert!(ending.went_wrong());
    let Ending::IllTyped(violation) = ending else { panic!("{ending}") };
    assert_eq!((violation.rule, violation.invariant), (STEP_ASSIGN_ELEMENT, Invariant::ElementConforms));
    assert!(violation.location.unwrap().to_string().starts_with("T.java:3:"));
}

#[test]
fn each_kind_of_store_is_checked() {
    let members =
        "T field; static T shared; static void take(T t) {} static T give(Object o) { return (T) o; }";
    for (statement, invariant) in [
        ("T local = (T) o;", Invariant::LocalConforms),
        ("new T().field = (T) o;", Invariant::FieldConforms),
        ("shared = (T) o;", Invariant::FieldConforms),
        ("Object all = new T[] { (T) o };", Invariant::ElementConforms),
        ("take((T) o);", Invariant::ArgumentConforms),
        ("give(o);", Invariant::ResultConforms),
    ] {
        assert_eq!(broken("cast-check", members, &format!("Object o = args; {statement}")), invariant);
    }
}

#[test]
fn a_term_without_a_type_need_not_go_wrong() {
    let body = "Object o = args; o = (T) o;";
    assert_eq!(broken("cast-check", "", body), Invariant::TermTyped);
    assert!(!checked_without("cast-check", "", body).went_wrong());
    assert_eq!(broken("assign-type", "", "String s; if (args == null) s = args;"), Invariant::TermTyped);
}

#[test]
fn an_override_with_another_result_goes_wrong_in_the_caller() {
    let members = "int m() { return 0; } static class U extends T { boolean m() { return true; } }";
    assert_eq!(broken("override-result", members, "T t = new U(); t.m();"), Invariant::ResultConforms);
}

#[test]
fn without_a_premise_a_run_gets_stuck() {
    let unimplemented = "static class U implements Runnable {}";
    for (premise, members, body, reason) in [
        ("local-unassigned", "", "int x; if (args == null) x = 0; x++;", "x is read before it is assigned"),
        (
            "return-missing",
            "static int m(int n) { if (n > 0) return 1; }",
            "m(0);",
            "m ends without returning a value",
        ),
        (
            "abstract-unimplemented",
            unimplemented,
            "Runnable r = new U(); r.run();",
            "an object of type T$U has no method run()",
        ),
        (
            "cast-check",
            "int f;",
            "int n = ((T) new Object()).f;",
            "an object of type java.lang.Object has no field T.f",
        ),
    ] {
        let Ending::Stuck(stuck) = checked_without(premise, members, body) else { panic!("{body} runs") };
        assert_eq!(stuck.reason, reason);
    }
}

#[test]
fn every_check_throws_and_can_be_switched_off() {
    let members = "int f; void m() {} private void p() {} static class Bad { static int x = 1 / new T().f; }";
    let failing = [
        ("field-null-check", "n = t.f;"),
        ("assign-field-null-check", "t.f = 1;"),
        ("element-null-check", "n = none[0];"),
        ("element-bounds-check", "o = args[0];"),
        ("assign-element-null-check", "none[0] = 1;"),
        ("assign-element-bounds-check", "args[-1] = null;"),
        ("array-store-check", "((Object[]) new T[1])[0] = o;"),
        ("length-null-check", "n = none.length;"),
        ("array-size-check", "o = new int[-1];"),
        ("division-check", "n = 1 / n;"),
        ("cast-check", "t = (T) o;"),
        ("call-null-check", "t.m();"),
        ("direct-call-null-check", "t.p();"),
        ("throw-null-check", "Error e = null; throw e;"),
        ("lock-null-check", "synchronized (t) {}"),
        ("class-state-check", "try { n = Bad.x; } catch (Error e) {} n = Bad.x;"),
        ("monitor-owner-check", "o.notify();"),
    ];
    let checks: Vec<&str> =
        Rule::all().filter(|rule| rule.kind() == RuleKind::Check).map(Rule::name).collect();
    assert_eq!(checks, failing.map(|(check, _)| check));
    for (check, statement) in failing {
        let body = format!("T t = null; int[] none = null; int n = 0; Object o = args; {statement}");
        assert_eq!(Program::java(members, &body).run().outcome.ending.name(), "uncaught", "{check}");
        let ending = checked_without(check, members, &body);
        assert_eq!(ending.went_wrong(), check != "class-state-check", "{check}: {ending}");
    }
}
