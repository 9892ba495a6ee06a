//! Names, variables and assignment.

rules! { Typing with Premise;
    /// A bare name is the nearest local or parameter of that name.
    LOCAL "local" [javas: stated, java: "6.5.6.1", jmm: "3, JVariable", jm: "5.1.3", mocha: "4.5.5"] => "Γ ⊢ x : T ⇝ x" {
        /// The name is that of a variable in scope.
        VARIABLE_NOT_FOUND "variable-not-found" [javas: stated, java: "6.5.6.1", jmm: "3, JVariable", jm: "5.1.3", mocha: "4.5.5"]
            "Γ(x) = T";
        /// A bare name is not that of a class, a method, or a field that only an unrelated class has.
        NAME_NOT_VARIABLE "name-not-variable" [jm: inferred] "x names nothing but a variable in scope";
        /// A local of primitive type is assigned somewhere before it is read.
        LOCAL_NEVER_ASSIGNED "local-never-assigned" [jmm: "3, JVariable", jm: "5.1.2"] "an assignment to x precedes it";
        /// So is a local of reference type.
        REFERENCE_NEVER_ASSIGNED "reference-never-assigned" [jmm: "3, JVariable"] "an assignment to x precedes it";
        /// A local is assigned on every path to where it is read.
        LOCAL_UNASSIGNED "local-unassigned" [java: "16", jmm: inferred, jm: inferred] "x is definitely assigned";
    }

    /// An inner class reads its copy of a local of an enclosing method.
    CAPTURED "captured" [java: "8.1.2"] "Γ(x) = T, outside the class" => "Γ ⊢ x : T ⇝ this.[C]@x" {
        /// The local is final.
        CAPTURED_NOT_FINAL "captured-not-final" [java: "8.1.2"] "x is final";
        /// The local is assigned before the class.
        CAPTURED_UNASSIGNED "captured-unassigned" [java: "8.1.2"] "x is definitely assigned before C";
    }

    /// `this` is the object whose method or constructor is running.
    THIS "this" [javas: stated, java: "15.8.3", jmm: "2", jm: "7.3.2", mocha: "4.5.5"] => "Γ ⊢ this : C ⇝ this" {
        /// `this`, `super` and unqualified instance members need an object, which a static method lacks.
        THIS_IN_STATIC "this-in-static" [java: "15.8.3", jmm: inferred, mocha: "4.5.5"] "the method is not static";
        /// So does a static initialiser.
        THIS_IN_STATIC_INITIALISER "this-in-static-initialiser" [java: "8.3.2.1", jmm: inferred, mocha: inferred]
            "the initialiser is not static";
        /// The object is not used in the arguments of `this(...)` or `super(...)`.
        THIS_BEFORE_SUPER "this-before-super" [java: "8.8.5.1", jmm: inferred] "no constructor call encloses it";
    }

    /// `C.this` is the enclosing instance of class `C`. Members of `C` and its inner classes imply it.
    OUTER_THIS "outer-this" [java: "15.8.4"] "Γ ⊢ N ⇝ C" => "Γ ⊢ N.this : C ⇝ this.@outer … .@outer" {
        /// `C` is this class or encloses it.
        OUTER_NOT_ENCLOSING "outer-not-enclosing" [java: "15.8.4"] "C encloses the expression";
        /// Each class from here out to `C` has an enclosing instance.
        OUTER_INSTANCE_MISSING "outer-instance-missing" [java: "15.9.2"] "an instance of C encloses this";
    }

    /// `super` is `this`, seen as an object of the superclass.
    SUPER "super" [java: "15.11.2", jmm: "2", jm: "7.3.4"] "Γ ⊢ this : C ⇝ e′" => "Γ ⊢ super : D ⇝ e′" {
        /// The class has a superclass.
        SUPER_WITHOUT_SUPERCLASS "super-without-superclass" [java: "15.11.2", jm: inferred] "C extends D";
    }

    /// A field is found in the nearest class at or above the static type, and the elaboration records that class.
    FIELD "field" [javas: stated, java: "15.11", jmm: "3, JFieldSelection", jm: "7.3.4", mocha: "4.5.4"]
        "Γ ⊢ e : C ⇝ e′" => "Γ ⊢ e.f : T ⇝ e′.[D]f" {
        /// Only an object has members.
        RECEIVER_TYPE "receiver-type" [javas: stated, java: "15.11.1", jmm: "3, JFieldSelection", jm: "7.3.4", mocha: "4.5.4"]
            "C is a reference type";
        /// The class declares or inherits the field.
        FIELD_NOT_FOUND "field-not-found" [javas: stated, java: "15.11.1", jmm: "3, JFieldSelection", jm: "7.3.4", mocha: "4.5.4"]
            "fields(C, f) ⊇ {T D.f}";
        /// It does not inherit two of that name.
        FIELD_AMBIGUOUS "field-ambiguous" [java: "8.3.3.3"] "fields(C, f) ⊆ {T D.f}";
        /// The field is accessible here.
        FIELD_INACCESSIBLE "field-inaccessible" [java: "6.6.1", jmm: "3, JFieldSelection", mocha: "4.5.4"] "D.f is accessible";
        /// Outside its package, a protected instance member is used only on the subclass that uses it.
        PROTECTED_QUALIFIER "protected-qualifier" [java: "6.6.2.1", jmm: "3, JFieldSelection"]
            "protected elsewhere ⇒ C ≤ an enclosing subclass of D";
        /// A member that is named through its class is static.
        MEMBER_NOT_STATIC "member-not-static" [java: "6.5.6.2", jmm: "3, JFieldSelection", mocha: "4.5.5"]
            "named through a type ⇒ static";
        /// A static method does not use an instance member by its bare name.
        MEMBER_IN_STATIC "member-in-static" [java: "6.5.6.1", jmm: "3, JMessageExpression", mocha: "4.3"]
            "bare, in a static method ⇒ static";
        /// An initialiser does not read a later field of its class by its bare name.
        FORWARD_REFERENCE "forward-reference" [java: "8.3.2.3"] "bare, in an initialiser ⇒ declared before";
        /// A blank final field is assigned before its bare name is read.
        FINAL_FIELD_READ_EARLY "final-field-read-early" [java: "16"] "bare and blank ⇒ definitely assigned";
    }

    /// A static field belongs to its class. Any receiver is evaluated and dropped, and a constant is its value.
    STATIC_FIELD "static-field" [java: "8.3.1.1", jmm: "3, JFieldSelection", mocha: "4.5.5"]
        "static T D.f is a field of C, as in field" => "Γ ⊢ C.f : T ⇝ D.f" {}

    /// An array has a length.
    LENGTH "length" [java: "10.7", jmm: inferred] "Γ ⊢ e : T[] ⇝ e′" => "Γ ⊢ e.length : int ⇝ length(e′)" {}

    /// An element of an array is a variable.
    ELEMENT "element" [javas: stated, java: "15.13", jmm: "3, JArrayExpression", mocha: "4.5.4"]
        "Γ ⊢ e : S ⇝ e′", "Γ ⊢ i : I ⇝ i′" => "Γ ⊢ e[i] : T ⇝ e′[i′]" {
        /// Only an array is indexed.
        INDEXED_NOT_ARRAY "indexed-not-array" [javas: stated, java: "15.13", jmm: "3, JArrayExpression", mocha: "4.5.4"] "S = T[]";
        /// The index is an `int`, or of a type that the dialect takes for one.
        INDEX_TYPE "index-type" [javas: stated, java: "15.13", jmm: "3, JArrayExpression", mocha: inferred] "I is an index type";
    }

    /// An assignment stores a value in a variable.
    ASSIGN "assign" [javas: stated, java: "15.26.1", jmm: "3, JAssignment", jm: "7.5", mocha: "4.5.1"]
        "Γ ⊢ v : T ⇝ v′", "Γ ⊢ e : S ⇝ e′" => "Γ ⊢ v = e : T ⇝ v′ = e′" {
        /// What is assigned, incremented or read into is a variable, and not `this`.
        ASSIGN_NOT_VARIABLE "assign-not-variable" [javas: stated, java: "15.26", jmm: "3, JAssignment", jm: "7.5", mocha: inferred]
            "v is a variable";
        /// A variable in parentheses is only a value.
        ASSIGN_PARENTHESISED "assign-parenthesised" [javas: stated, jm: inferred] "v is not in parentheses";
        /// The value converts to the variable's type.
        ASSIGN_TYPE "assign-type" [javas: stated, java: "5.2", jmm: "3, JAssignment", jm: "7.5", mocha: "4.5.1"] "S converts to T";
        /// A final variable is not assigned, unless it is blank and this is the place to initialise it.
        ASSIGN_FINAL "assign-final" [java: "4.5.4", jmm: "3, JFieldSelection", mocha: "4.3"] "v is not final";
        /// A constructor does not assign a final field even if that has no initialiser.
        ASSIGN_BLANK_FINAL "assign-blank-final" [mocha: inferred] "in a constructor, v is no blank final";
        /// The length of an array is not assigned.
        ASSIGN_LENGTH "assign-length" [java: "10.7", jmm: inferred] "v is no length";
        /// A blank final variable is assigned only where no path has assigned it.
        FINAL_REASSIGNED "final-reassigned" [java: "16"] "v is blank ⇒ v is definitely unassigned";
    }

    /// `v op= e` finds the variable once, and stores the result converted to its type.
    COMPOUND_ASSIGN "compound-assign" [java: "15.26.2", jmm: "3, JAssignment", mocha: "4.5.1"]
        "Γ ⊢ v : T ⇝ v′", "Γ ⊢ e : S ⇝ e′" => "Γ ⊢ v op= e : T ⇝ v′ = (T) (v′ op e′)" {
        /// The operator takes both operands, which are primitive unless a string is appended to.
        COMPOUND_OPERANDS "compound-operands" [java: "15.26.2", jmm: "3, JAssignment", mocha: inferred] "op takes T and S";
        /// The value is compatible with the variable, as in a plain assignment.
        COMPOUND_TYPE "compound-type" [mocha: "4.5.1"] "S converts to T";
    }

    /// `++` and `--` add or subtract one.
    INCREMENT "increment" [java: "15.14.1", jmm: "3, JUnaryExpression", mocha: "4.5.3"]
        "Γ ⊢ v : T ⇝ v′" => "Γ ⊢ ++v : T ⇝ v′ = (T) (v′ + 1)" {
        /// The variable holds a number.
        INCREMENT_TYPE "increment-type" [java: "15.14.1", jmm: "3, JUnaryExpression", mocha: "4.5.3"] "T is numeric";
    }
}
