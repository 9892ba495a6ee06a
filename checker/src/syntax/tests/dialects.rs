use jref_spec::dialect::Dialect::*;

use super::*;

#[test]
fn j_minus_minus_names_what_it_lacks() {
    assert_errors(
        JMinusMinus,
        in_method,
        r"
        x = a < b; ==> j-- has no `<`; write `b > a`
        x = a != b; ==> write `!(a == b)`
        x++; ==> no postfix `++`
        --x; ==> no prefix `--`
        x = +1; ==> no unary `+`
        x = a > b > c; ==> operator-chained
        x = a > b instanceof C; ==> operator-chained
        for (int i = 0; n > i; ++i) { f(); } ==> no `for`
        do { f(); } while (a); ==> no `do`
        try { f(); } catch (E e) { g(); } ==> no `try`
        switch (x) { case 1: f(); } ==> no `switch`
        throw new E(); ==> no `throw`
        final int x; ==> no `final`
        int a[]; ==> no brackets after a name
        int[] a = {,}; ==> no comma in an empty initialiser
        x = A.class; ==> no class literals
        x = new A() {}; ==> no nested classes
        x = '\0'; ==> no octal escapes
        x = 1L; ==> no literal suffixes
        /* c */ ==> no `/* */` comments
        List<A> a; ==> j-- has no generics
    ",
    );
    assert_errors(
        JMinusMinus,
        str::to_owned,
        "
        import a.*; ==> no imports of whole packages
        interface I {} ==> no `interface`
        class T implements I {} ==> no `implements`
        class T { void m() throws E {} } ==> no `throws`
        class T { static {} } ==> no initialiser blocks
        class T {}; ==> no `;` between declarations
    ",
    );
}

#[test]
fn java_minus_minus_names_what_it_lacks() {
    assert_errors(
        JavaMinusMinus,
        in_method,
        "
        f(); int x; ==> declaration-misplaced
        ; int x; ==> declaration-misplaced
        { int x; } ==> declaration-misplaced
        x = (int) c; ==> no casts
        x = a[0]; ==> no arrays
        x = a--b; ==> no `--`
        x += 1; ==> no `+=`
        continue l; ==> no labels
        super(); ==> no `this(...)` or `super(...)`
        x = new int(); ==> expected `[`
        output 'é'; ==> literal-not-ascii
    ",
    );
    assert_errors(
        JavaMinusMinus,
        str::to_owned,
        "
        public class T {} ==> no `public`
        class T { public static void main() {} } ==> no `public`
        class T { int x = 1; } ==> no field initialisers
        class T { T(); } ==> expected `{`
        class T extends A.B {} ==> no qualified type names
    ",
    );
}

#[test]
fn mocha_names_what_it_lacks() {
    assert_errors(
        Mocha,
        in_method,
        r"
        A a; ==> write `class A`
        a = new A(); ==> write `class A`
        a = (A) b; ==> write `class A`
        int[] a; ==> no brackets after a type
        int a[] = {1,}; ==> no comma after the last element
        a = new int[1][]; ==> no empty brackets after `new`
        static int x; ==> a single `final`
        final final int x; ==> a single `final`
        a = b = c; ==> operator-chained
        a < b <= c; ==> operator-chained
        a instanceof b instanceof c; ==> operator-chained
        a ? b = c : d; ==> operator-chained
        a >>>= 1; ==> no `>>>=`
        l: f(); ==> no labels
        a = 1.0f; ==> no literal suffixes
        a = '\u0041'; ==> no Unicode escapes
        ::A; ==> expected `.`
        class A {} ==> no nested classes
    ",
    );
    assert_errors(
        Mocha,
        str::to_owned,
        "
        public class T {} ==> no modifiers on classes
        class T { int a, b; } ==> several fields
        class T { void m(); } ==> without a body
        class T extends A {} ==> write `class A`
        class T {}; ==> no `;` between declarations
    ",
    );
}

#[test]
fn javas_names_what_it_lacks() {
    assert_errors(
        JavaS,
        in_method,
        "
        x = a - 1; ==> no operators
        x = -a; ==> no operators
        x = y = z; ==> no assignments inside expressions
        if (a) {} ==> no `if` without `else`
        ; ==> no empty statements
        f(); ==> no calls without a receiver
        x = new A(1); ==> no arguments after `new`
        x = new int[] {}; ==> no array initialisers
        x = (int) 1; ==> no casts
        x = (byte) 128; ==> literal-out-of-range
        x = (byte) 1L; ==> expected an `int` literal
        int x = 1; ==> no initialisers
        int x, y; ==> several locals
        { return; } ==> return-misplaced
        if (a) {} else return; ==> return-misplaced
        return; x = 1; ==> return-misplaced
    ",
    );
    assert_errors(
        JavaS,
        str::to_owned,
        "
        package p; ==> no `package`
        class T { public int x; } ==> no `public`
        class T { void m(); } ==> without a body
        interface I { int x; } ==> no fields or method bodies
        interface I { void m() {} } ==> no fields or method bodies
    ",
    );
}

#[test]
fn a_phrase_gets_the_kernels_constructor_where_that_will_do() {
    assert!(matches!(stmt(Java, "this = a;"), Stmt::Assign(..)));
    assert!(matches!(stmt(Java, "(x) = 1;"), Stmt::Expr(_)));
    assert!(matches!(exp(Java, "(a) - b"), Exp::Binary(..)));
    assert!(matches!(exp(Java, "(int) - b"), Exp::Cast(..)));
    assert!(matches!(exp(Java, "(a) (b)"), Exp::Cast(..)));
    assert!(matches!(exp(Mocha, "(a) (b)"), Exp::Apply(..)));
    assert!(matches!(exp(Mocha, "::A.m(b)"), Exp::Call(..)));
    assert!(matches!(exp(Mocha, "new int"), Exp::New(_)));
    assert!(matches!(exp(Mocha, "new class A::B"), Exp::NewClass(name) if name.len() == 2));
    assert_eq!(exp(Mocha, "new class A"), exp(Java, "new A()"));
    assert_eq!(exp(Mocha, "new int[a][b]"), exp(Java, "new int[a][b]"));
}
