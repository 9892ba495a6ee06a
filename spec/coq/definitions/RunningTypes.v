(** The typing of running terms.

    It is weaker than JavaA's: an operand that has run need only conform to the type that its
    operation expects. So a receiver may be null, and an array may be narrower than what is
    stored in it, which is why those two are checked at run time. *)
From Jref Require Export Typing Configuration Conformance.

Section RunningTypes.
  Context (Γ : env) (H : heap).

  (** What an operation expects of its operands, and what it yields. *)
  Inductive operation_type (Δ : variables) : operation -> list expType -> expType -> Prop :=
  | type_Yield v A :
      value_type [] v A ->
      operation_type Δ (Yield v) [] A
  | type_ReadLocal x T :
      lookup x Δ = Some T ->
      operation_type Δ (ReadLocal x) [] (Ty T)
  | type_ReadField C f T :
      field_named Γ f C = Some T ->
      operation_type Δ (ReadField C f) [Ty (class C)] (Ty T)
  | type_ReadElement T :
      operation_type Δ ReadElement [Ty (array T); Ty int] (Ty T)
  | type_WriteLocal x T :
      lookup x Δ = Some T ->
      operation_type Δ (WriteLocal x) [Ty T] VoidT
  | type_WriteField C f T :
      field_named Γ f C = Some T ->
      operation_type Δ (WriteField C f) [Ty (class C); Ty T] VoidT
  | type_WriteElement T :
      operation_type Δ WriteElement [Ty (array T); Ty int; Ty T] VoidT
  | type_Invoke s h :
      has_method Γ s h ->
      operation_type Δ (Invoke (param_types h) (name h))
        (Ty (VT s 0) :: map Ty (param_types h)) (result h)
  | type_Instantiate C fs :
      known Γ (Class C) -> has_layout Γ C fs ->
      operation_type Δ (Instantiate C fs) [] (Ty (class C))
  | type_MakeArray s n extra :
      operation_type Δ (MakeArray s extra) (repeat (Ty int) n) (Ty (VT s (n + extra)))
  | type_Sequence n :
      operation_type Δ Sequence (repeat VoidT n) VoidT
  | type_Branch yes no :
      stmt_typed Γ Δ yes -> stmt_typed Γ Δ no ->
      operation_type Δ (Branch yes no) [Ty boolean] VoidT
  | type_Discard A :
      operation_type Δ Discard [A] VoidT
  | type_Body A :
      operation_type Δ Body [VoidT; A] A.

  (** An operand that has yet to run is typed as JavaA. *)
  Definition phrase_fits (Δ : variables) (p : phrase) (B : expType) : Prop :=
    match p with
    | Exp e => exists A, exp_type Γ Δ e A /\ fits Γ A B
    | Stmt s => stmt_typed Γ Δ s /\ B = VoidT
    end.

  Inductive focus_type (Δ : variables) : focus -> expType -> Prop :=
  | type_Apply op vs ps As Bs R :
      operation_type Δ op (As ++ Bs) R ->
      Forall2 (conforms Γ H) vs As -> Forall2 (phrase_fits Δ) ps Bs ->
      focus_type Δ (Apply op vs ps) R
  | type_Value v A :
      value_type H v A ->
      focus_type Δ (Value v) A
  | type_Thrown x A :
      focus_type Δ (Thrown x) A.

  (** [stack_type Δ K A R]: around a term of type [A] in the scope [Δ], [K] makes a term of
      type [R]. *)
  Inductive stack_type : variables -> list waiting -> expType -> expType -> Prop :=
  | type_empty Δ A :
      stack_type Δ [] A A
  | type_Operand Δ op vs ps K A As B Bs C R :
      operation_type Δ op (As ++ B :: Bs) C ->
      Forall2 (conforms Γ H) vs As -> fits Γ A B -> Forall2 (phrase_fits Δ) ps Bs ->
      stack_type Δ K C R ->
      stack_type Δ (Operand op vs ps :: K) A R
  | type_Caller Δ Δ' L K A R :
      frame_conforms Γ H L Δ' -> stack_type Δ' K A R ->
      stack_type Δ (Caller L :: K) A R.
End RunningTypes.

(** The heap and every frame conform, and the running term has the type [R]. *)
Inductive config_type (Γ : env) : config -> expType -> Prop :=
| type_Config t K L H Δ A R :
    heap_conforms Γ H -> frame_conforms Γ H L Δ ->
    focus_type Γ H Δ t A -> stack_type Γ H Δ K A R ->
    config_type Γ ⟨t, K, L, H⟩ R.
