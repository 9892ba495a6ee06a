//! Each premise fails on a program that breaks it, and holds on a near twin.

use std::sync::Arc;

use super::check_program;
use crate::javaa::ExpA::*;
use crate::javaa::StmtA::*;
use crate::javaa::{self, *};
use crate::prim::{BinaryOp, Prim, UnaryOp};
use crate::types::{SimpType, VarType};
use crate::{Node, SourceFile, Symbol, sym};

const INT: VarType = VarType::INT;
const X: javaa::VarA = javaa::VarA::IdA(Local(2));

fn class(name: &str, superclass: &str, methods: Vec<MethodA>) -> ClassA {
    ClassA {
        name: name.into(),
        kind: ClassKind::Concrete,
        superclass: Some(if superclass.is_empty() { sym::OBJECT } else { superclass.into() }),
        interfaces: vec![],
        fields: vec![],
        methods,
        origin: Origin::Program(SourceFile::new("A.java", "")),
    }
}

fn interface(name: &str, extends: &[&str], methods: Vec<MethodA>) -> ClassA {
    let interfaces = extends.iter().copied().map(Symbol::new).collect();
    ClassA { kind: ClassKind::Interface, interfaces, ..class(name, "", methods) }
}

fn header(result: VarType, body: BodyA) -> MethodA {
    let (name, params, dispatch) = ("m".into(), Arc::from([VarType::BOOLEAN]), Dispatch::Virtual);
    MethodA { name, params, result: Some(result), dispatch, is_bridge: false, locals: vec![], body }
}

/// The first fault of a program, or "ok".
fn verdict(mut classes: Vec<ClassA>) -> String {
    classes.push(ClassA { superclass: None, ..class("java.lang.Object", "", vec![]) });
    check_program(&ProgramA::new(classes, |_| None)).map_or_else(|error| error.message, |()| "ok".into())
}

/// The verdict on `class A { int f; int m(boolean b) { int x; BODY } }`.
fn body(stmts: impl IntoIterator<Item = StmtA>) -> String {
    let local = |name: &str, ty| LocalA { name: name.into(), ty, has_default: false };
    let locals =
        vec![local("this", VarType::class("A".into())), local("b", VarType::BOOLEAN), local("x", INT)];
    let method = MethodA { locals, ..header(INT, BodyA::Code(stmts.into_iter().map(Node::from).collect())) };
    let fields = vec![FieldDeclA { name: "f".into(), ty: INT, is_static: false }];
    verdict(vec![ClassA { fields, ..class("A", "", vec![method]) }])
}

fn sub<T>(kind: T) -> Box<Node<T>> {
    Box::new(kind.into())
}

fn local(index: u32) -> ExpA {
    ExpA::VarA(javaa::VarA::IdA(Local(index)))
}

fn one() -> ExpA {
    PrimA(Prim::Int(1))
}

fn boolean(value: bool) -> ExpA {
    PrimA(Prim::Bool(value))
}

fn set_x() -> StmtA {
    AssignA(X, one().into())
}

fn return_x() -> StmtA {
    ReturnA(local(2).into())
}

fn skip() -> Box<Node<StmtA>> {
    sub(BlockA(vec![]))
}

const UNASSIGNED: &str = "`x` may be read before it is assigned";

#[test]
fn expressions_have_the_types_that_their_places_need() {
    let returning = |exp: ExpA| body([ReturnA(exp.into())]);
    let call = |arg: ExpA| CallA(sub(local(0)), Arc::from([VarType::BOOLEAN]), "m".into(), vec![arg.into()]);
    let field = |object, name: &str| ExpA::VarA(javaa::VarA::FieldA(sub(object), "A".into(), name.into()));
    let fields = Arc::from([ObjectField { class: "A".into(), name: "f".into(), ty: INT }]);
    assert_eq!(returning(call(local(1))), "ok");
    assert_eq!(returning(field(NewClassA("A".into(), fields), "f")), "ok");
    for (exp, fault) in [
        (call(one()), "`int` does not widen to `boolean`"),
        (field(local(0), "g"), "`A` declares no field `g`"),
        (field(NewClassA("A".into(), Arc::from([])), "f"), "these are not the fields of a `A`"),
        (PrimA(Prim::Char(1)), "`char` does not widen to `int`"),
        (BinaryA(BinaryOp::Add, sub(one()), sub(PrimA(Prim::Long(1)))), "JavaA has no `int + long`"),
        (LengthA(sub(local(0))), "`A` is no array type"),
        (NewArrayA(SimpType::Class("A".into()), vec![], 1), "a new array has no size"),
        (CastA(INT, sub(local(0))), "`int` is no reference type"),
        (ConcatA(vec![local(0).into()]), "`A` cannot be concatenated"),
        (local(3), "there is no local 3"),
        (UndefinedA, "this phrase has no meaning"),
    ] {
        assert_eq!(returning(exp), fault);
    }
}

#[test]
fn a_local_is_assigned_on_every_path_to_a_read() {
    let branch = |condition: ExpA, otherwise| IfA(condition.into(), sub(set_x()), otherwise);
    assert_eq!(body([branch(local(1), sub(set_x())), return_x()]), "ok");
    assert_eq!(body([branch(boolean(true), skip()), return_x()]), "ok");
    assert_eq!(body([branch(local(1), skip()), return_x()]), UNASSIGNED);

    let sets = SeqA(vec![SetA(Box::new(X), sub(one())).into(), local(1).into()]);
    let and = ConditionalA(VarType::BOOLEAN.into(), sub(local(1)), sub(sets), sub(boolean(false)));
    let guarded =
        |condition: ExpA| body([IfA(condition.into(), sub(return_x()), sub(ReturnA(one().into())))]);
    assert_eq!(guarded(and.clone()), "ok");
    assert_eq!(guarded(UnaryA(UnaryOp::Not, sub(and))), UNASSIGNED);
}

#[test]
fn a_break_passes_through_finally_to_its_label() {
    let leaving = |finally| LabelA(Label(0), sub(FinallyA(sub(BreakA(Label(0))), finally)));
    assert_eq!(body([leaving(sub(set_x())), return_x()]), "ok");
    assert_eq!(body([leaving(skip()), return_x()]), UNASSIGNED);
    assert_eq!(body([leaving(sub(ReturnA(one().into())))]), "ok");
    assert_eq!(body([leaving(skip())]), "the method can end without a result");
    assert_eq!(body([LabelA(Label(0), skip()), BreakA(Label(0))]), "no label L0 encloses this break");
}

#[test]
fn only_an_endless_loop_and_a_total_switch_have_no_end() {
    assert_eq!(body([WhileA(boolean(true).into(), skip())]), "ok");
    assert_eq!(body([WhileA(local(1).into(), sub(set_x())), return_x()]), UNASSIGNED);
    let switch = |default| {
        let body = vec![set_x().into(), return_x().into()];
        StmtA::SwitchA(Box::new(javaa::SwitchA {
            selector: one().into(),
            cases: vec![(1, 0)],
            default,
            body,
        }))
    };
    assert_eq!(
        [0, 1, 2, 3].map(|default| body([switch(default)])),
        ["ok", UNASSIGNED, "the method can end without a result", "a case starts beyond the switch"]
    );
}

#[test]
fn a_cycle_is_found_wherever_the_search_starts() {
    let classes = vec![class("C", "A", vec![]), class("A", "B", vec![]), class("B", "A", vec![])];
    assert!(verdict(classes).starts_with("the hierarchy has a cycle"));
    let interfaces = vec![
        interface("I", &["K", "J"], vec![]),
        interface("J", &["I"], vec![]),
        interface("K", &[], vec![]),
    ];
    assert!(verdict(interfaces).starts_with("the hierarchy has a cycle"));
}

#[test]
fn an_override_keeps_its_result_unless_a_class_file_narrows_it() {
    let base = class("A", "", vec![header(VarType::OBJECT, BodyA::Native)]);
    let derived = |result| class("B", "A", vec![header(result, BodyA::Native)]);
    assert_eq!(verdict(vec![base.clone(), derived(VarType::OBJECT)]), "ok");
    assert_eq!(
        verdict(vec![base.clone(), derived(VarType::STRING)]),
        "`B.m` returns `java.lang.String`, but `A.m` returns `java.lang.Object`"
    );
    assert_eq!(verdict(vec![base, ClassA { origin: Origin::Opaque, ..derived(VarType::STRING) }]), "ok");
}

#[test]
fn a_concrete_class_implements_its_interfaces_perhaps_by_inheritance() {
    let program = |inherited| {
        let implementor = ClassA { interfaces: vec!["J".into()], ..class("B", "A", vec![]) };
        let required = interface("I", &[], vec![header(INT, BodyA::Abstract)]);
        verdict(vec![required, interface("J", &["I"], vec![]), class("A", "", inherited), implementor])
    };
    assert_eq!(program(vec![header(INT, BodyA::Native)]), "ok");
    assert_eq!(program(vec![]), "a concrete class has no body for `I.m`");
    assert_eq!(
        program(vec![header(VarType::BOOLEAN, BodyA::Native)]),
        "`A.m` returns `boolean`, but `I.m` returns `int`"
    );
}
