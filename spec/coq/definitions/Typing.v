(** The typing of JavaA. It checks annotations and resolves nothing. *)
From Jref Require Export WellFormed.

Section Typing.
  Context (Γ : env) (Δ : variables).

  Inductive var_type : cvar -> varType -> Prop :=
  | type_IdA x T :
      lookup x Δ = Some T ->
      var_type (IdA x) T
  | type_FieldA e C f T :
      exp_fits e (class C) -> field_named Γ f C = Some T ->
      var_type (FieldA e C f) T
  | type_AccessA e i T :
      exp_type e (Ty (array T)) -> exp_type i (Ty int) ->
      var_type (AccessA e i) T

  with exp_type : cexp -> expType -> Prop :=
  | type_PrimA p :
      exp_type (PrimA p) (Ty (primitive (prim_type p)))
  | type_VarA v T :
      var_type v T ->
      exp_type (VarA v) (Ty T)
  | type_CallA e s h args :
      exp_type e (Ty (VT s 0)) -> has_method Γ s h -> Forall2 exp_fits args (param_types h) ->
      exp_type (CallA e (param_types h) (name h) args) (result h)
  | type_NewClassA C fs :
      known Γ (Class C) -> has_layout Γ C fs ->
      exp_type (NewClassA C fs) (Ty (class C))
  | type_NewArrayA s dims extra :
      known Γ s -> dims <> [] -> Forall (fun e => exp_type e (Ty int)) dims ->
      exp_type (NewArrayA s dims extra) (Ty (VT s (length dims + extra)))
  | type_VoidA :
      exp_type VoidA VoidT

  (** The type of the expression widens to the given one. *)
  with exp_fits : cexp -> varType -> Prop :=
  | type_widened e T U :
      exp_type e (Ty T) -> widens Γ T U ->
      exp_fits e U.

  Inductive stmt_typed : cstmt -> Prop :=
  | type_BlockA ss :
      Forall stmt_typed ss ->
      stmt_typed (BlockA ss)
  | type_IfA e yes no :
      exp_type e (Ty boolean) -> stmt_typed yes -> stmt_typed no ->
      stmt_typed (IfA e yes no)
  | type_AssignA v e T :
      v <> IdA this -> var_type v T -> exp_fits e T ->
      stmt_typed (AssignA v e)
  | type_ExprA e A :
      exp_type e A ->
      stmt_typed (ExprA e).
End Typing.

Definition method_typed (Γ : env) (m : cmethod) : Prop :=
  let Δ := scope (owner m) (headingA m) (localsA m) in
  Forall (stmt_typed Γ Δ) (bodyA m) /\
  exists A, exp_type Γ Δ (returnedA m) A /\ fits Γ A (result (headingA m)).

Record prog_typed (P : cprog) : Prop := {
  env_well_formed : wf_env (envA P);
  methods_typed : forall m, In m (methodsA P) -> method_typed (envA P) m;
  (** The bodies are those of the methods that the classes declare. *)
  methods_declared : forall C h,
    In h (own_methods (envA P) (Class C)) <-> exists m, In m (methodsA P) /\ owner m = C /\ headingA m = h
}.
