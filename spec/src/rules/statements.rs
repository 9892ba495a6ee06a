//! Statements.

rules! { Typing with Premise;
    /// A block types its statements in order, each in the scope that those before it leave.
    BLOCK "block" [javas: stated, java: "14.2", jmm: "2", jm: "6", mocha: "3.4.1"]
        "Γᵢ ⊢ sᵢ ⇝ sᵢ′" => "Γ ⊢ { s₁ … sₙ } ⇝ { s₁′ … sₙ′ }" {
        /// Every statement can be reached.
        UNREACHABLE "unreachable" [java: "14.20"] "each sᵢ is reachable";
    }

    /// The empty statement does nothing.
    EMPTY "empty" [java: "14.6", jmm: "2", jm: "6.1.3", mocha: "3.4.3"] => "Γ ⊢ ; ⇝ { }" {}

    /// A declaration brings a local into scope, and its initialiser assigns it.
    LOCAL_DECLARATION "local-declaration" [javas: stated, java: "14.4", jmm: "3, JVariableDeclaration", jm: "5.1.2", mocha: "4.4"]
        "Γ ⊢ T ok", "Γ, x : T ⊢ e : S ⇝ e′" => "Γ ⊢ T x = e; ⇝ x = e′;" {
        /// No other local or parameter of the method that is in scope has its name.
        LOCAL_DUPLICATE "local-duplicate"
            [javas: stated, java: "14.4.2", jmm: "3, JVariableDeclaration", jm: "5.1.3", mocha: "4.2"] "x ∉ locals of Γ";
        /// The initialiser of a local or field converts to its type.
        INITIALISER_TYPE "initialiser-type" [java: "5.2", jmm: "3, JAssignment", jm: inferred, mocha: "4.3"]
            "S converts to T";
    }

    /// A local class is checked where it stands, and keeps a copy of the locals that it uses.
    LOCAL_CLASS "local-class" [java: "14.3"] "Γ, C ⊢ class C { … } ⇝ C′" => "Γ ⊢ class C { … } ⇝ { }" {}

    /// An expression is evaluated for its effect.
    EXPRESSION_STATEMENT "expression-statement" [javas: stated, java: "14.8", jmm: "2", jm: "6.1.6", mocha: "3.4.3"]
        "Γ ⊢ e : T ⇝ e′" => "Γ ⊢ e; ⇝ e′;" {
        /// The expression is an assignment, an increment, a decrement, a call or a creation of an object.
        /// In j-- it may stand in parentheses, or create an array.
        NOT_A_STATEMENT "not-a-statement" [java: "14.8", jmm: inferred, jm: "6.1.6"] "e has an effect";
    }

    /// A condition is a boolean. What it assigns is known apart for true and for false.
    CONDITION "condition" [javas: stated, java: "14.9", jmm: "3, JIfStatement", jm: "6.1.1", mocha: "4.4"]
        "Γ ⊢ e : T ⇝ e′" => "Γ ⊢ e condition ⇝ e′" {
        /// The condition has the type `boolean`.
        CONDITION_TYPE "condition-type" [javas: stated, java: "14.9", jmm: "3, JIfStatement", jm: "6.1.1", mocha: "4.4"]
            "T = boolean";
        /// So has the condition of a `for`.
        FOR_CONDITION_TYPE "for-condition-type" [java: "14.13", mocha: inferred] "T = boolean, in a for";
    }

    /// An `if` runs one of two statements. Both count as reachable, whatever the condition.
    IF "if" [javas: stated, java: "14.9", jmm: "3, JIfStatement", jm: "6.1.1", mocha: "4.4"]
        "Γ ⊢ e condition ⇝ e′", "Γ ⊢ s₁ ⇝ s₁′", "Γ ⊢ s₂ ⇝ s₂′" => "Γ ⊢ if (e) s₁ else s₂ ⇝ if (e′) s₁′ else s₂′" {}

    /// A `while` tests before each round.
    WHILE "while" [java: "14.11", jmm: "3, JWhileStatement", jm: "6.1.2", mocha: "4.4"]
        "Γ ⊢ e condition ⇝ e′", "Γ, b, c ⊢ s ⇝ s′" => "Γ ⊢ while (e) s ⇝ b: while (e′) c: s′" {}

    /// A `do` tests after each round.
    DO "do" [java: "14.12", mocha: "4.4"] "Γ, b, c ⊢ s ⇝ s′", "Γ ⊢ e condition ⇝ e′"
        => "Γ ⊢ do s while (e); ⇝ b: while (true) { c: s′ if (e′) { } else break b; }" {}

    /// A `for` is a `while` with a first and a last step.
    FOR "for" [java: "14.13", mocha: "3.4.3"] "Γ ⊢ i ⇝ i′", "Γ′ ⊢ e condition ⇝ e′", "Γ′, b, c ⊢ s ⇝ s′", "Γ′ ⊢ u ⇝ u′"
        => "Γ ⊢ for (i; e; u) s ⇝ i′ b: while (e′) { c: s′ u′ }" {}

    /// A `switch` jumps to the label that equals its selector.
    SWITCH "switch" [java: "14.10", mocha: "3.4.4"] "Γ ⊢ e : T ⇝ e′", "Γ ⊢ kᵢ : Tᵢ ⇝ kᵢ′", "Γ, b ⊢ sᵢ ⇝ sᵢ′"
        => "Γ ⊢ switch (e) { case kᵢ: sᵢ } ⇝ b: switch (e′) { case kᵢ′: sᵢ′ }" {
        /// The selector is integral, and in Java no `long`.
        SWITCH_SELECTOR_TYPE "switch-selector-type" [java: "14.10", mocha: inferred] "T is an index type";
        /// A label is a constant.
        CASE_NOT_CONSTANT "case-not-constant" [java: "14.10", mocha: inferred] "each kᵢ is constant";
        /// A label converts to the selector's type.
        CASE_TYPE "case-type" [java: "14.10", mocha: inferred] "each Tᵢ converts to T";
        /// No two labels have one value.
        CASE_DUPLICATE "case-duplicate" [java: "14.10", mocha: inferred] "the kᵢ differ";
        /// There is at most one `default`.
        DEFAULT_DUPLICATE "default-duplicate" [java: "14.10", mocha: inferred] "at most one default";
    }

    /// A label names a statement for the jumps inside it.
    LABELLED "labelled" [java: "14.7"] "Γ, l ⊢ s ⇝ s′" => "Γ ⊢ l: s ⇝ l: s′" {
        /// No enclosing statement has the same label.
        LABEL_DUPLICATE "label-duplicate" [java: "14.7"] "l ∉ Γ";
    }

    /// A `break` leaves the labelled statement, or the nearest loop or `switch`.
    BREAK "break" [java: "14.14", mocha: "3.4.3"] => "Γ ⊢ break l; ⇝ break b;" {
        /// The label of a `break` or `continue` is that of an enclosing statement.
        LABEL_NOT_FOUND "label-not-found" [java: "14.14"] "l ∈ Γ";
        /// A `break` without a label is inside a loop or a `switch`.
        BREAK_OUTSIDE "break-outside" [java: "14.14", mocha: inferred] "no l ⇒ a loop or switch encloses it";
    }

    /// A `continue` leaves the body of the labelled or nearest loop.
    CONTINUE "continue" [java: "14.15", jm: "6.1.4", mocha: "3.4.3"] => "Γ ⊢ continue l; ⇝ break c;" {
        /// A `continue` without a label is inside a loop.
        CONTINUE_OUTSIDE "continue-outside" [java: "14.15", jm: "6.1.4", mocha: inferred] "no l ⇒ a loop encloses it";
        /// The label of a `continue` is a loop's.
        CONTINUE_NOT_LOOP "continue-not-loop" [java: "14.15"] "l labels a loop";
    }

    /// A `return` gives a value of the method's result type R, or none if that is `void`.
    RETURN "return" [javas: stated, java: "14.16", jmm: "3, JReturnStatement", jm: "6.1.5", mocha: "4.4"]
        "Γ ⊢ e : T ⇝ e′" => "Γ ⊢ return e; ⇝ return e′;" {
        /// No initialiser returns.
        RETURN_IN_INITIALISER "return-in-initialiser" [java: "14.16"] "a method or constructor encloses it";
        /// A constructor has the type `none`, and so contains no `return`.
        RETURN_IN_CONSTRUCTOR "return-in-constructor" [mocha: "4.4"] "a method encloses it";
        /// A constructor returns no value.
        RETURN_VALUE_IN_CONSTRUCTOR "return-value-in-constructor" [java: "14.16", jmm: "3, JReturnStatement", jm: inferred]
            "in a constructor, there is no e";
        /// A `void` method returns no value.
        RETURN_VALUE_UNEXPECTED "return-value-unexpected"
            [javas: stated, java: "14.16", jmm: "3, JReturnStatement", jm: "6.1.5"] "R = void ⇒ there is no e";
        /// Any other method returns one.
        RETURN_VALUE_MISSING "return-value-missing"
            [javas: stated, java: "14.16", jmm: "3, JReturnStatement", jm: inferred, mocha: "4.4"] "R ≠ void ⇒ there is an e";
        /// The value converts to the result type.
        RETURN_TYPE "return-type" [javas: stated, java: "14.16", jmm: "3, JReturnStatement", jm: "6.1.5", mocha: "4.4"]
            "T converts to R";
    }

    /// A `throw` raises an exception.
    THROW "throw" [java: "14.17"] "Γ ⊢ e : T ⇝ e′" => "Γ ⊢ throw e; ⇝ throw e′;" {
        /// What is thrown is a `Throwable`.
        THROW_TYPE "throw-type" [java: "14.17"] "T ≤ Throwable";
    }

    /// A `try` handles the exceptions of its block, and runs its `finally` however it ends.
    TRY "try" [java: "14.19"] "Γ ⊢ s ⇝ s′", "Γ, xᵢ : Eᵢ ⊢ sᵢ ⇝ sᵢ′", "Γ ⊢ f ⇝ f′"
        => "Γ ⊢ try s catch (Eᵢ xᵢ) sᵢ finally f ⇝ try s′ catch (Eᵢ xᵢ) sᵢ′ finally f′" {
        /// What is caught is a `Throwable`.
        CATCH_TYPE "catch-type" [java: "14.19"] "each Eᵢ ≤ Throwable";
        /// No earlier clause catches all that this one would.
        CATCH_SHADOWED "catch-shadowed" [java: "14.20"] "j < i ⇒ Eᵢ ≰ Eⱼ";
        /// The block can throw the checked exception that a clause catches.
        CATCH_NEVER_THROWN "catch-never-thrown" [java: "14.20"] "s can throw an Eᵢ";
    }

    /// A `synchronized` block holds an object's lock.
    SYNCHRONIZED "synchronized" [java: "14.18"] "Γ ⊢ e : T ⇝ e′", "Γ ⊢ s ⇝ s′"
        => "Γ ⊢ synchronized (e) s ⇝ synchronized (e′) s′" {
        /// The lock has a reference type.
        SYNCHRONIZED_TYPE "synchronized-type" [java: "14.18"] "T is a reference type";
    }

    /// An `assert` throws an `AssertionError` if assertions are on and its condition is false.
    ASSERT "assert" [java: "14.20 of Java 1.4"] "Γ ⊢ e condition ⇝ e′", "Γ ⊢ d : T ⇝ d′"
        => "Γ ⊢ assert e : d; ⇝ if (enabled && !e′) throw new AssertionError(d′);" {}

    /// `input` reads a value into a variable.
    INPUT "input" [jm: "6.1.7"] "Γ ⊢ v : T ⇝ v′" => "Γ ⊢ input v; ⇝ v′ = read();" {
        /// The variable has a primitive type.
        INPUT_TYPE "input-type" [jm: "6.1.7"] "T is primitive";
    }

    /// `output` writes a value.
    OUTPUT "output" [jm: "6.1.7"] "Γ ⊢ e : T ⇝ e′" => "Γ ⊢ output e; ⇝ write(e′);" {
        /// The value has a primitive type.
        OUTPUT_TYPE "output-type" [jm: "6.1.7"] "T is primitive";
    }
}
