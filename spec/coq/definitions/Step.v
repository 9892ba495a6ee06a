(** The small-step relation.

    The constructors without a catalogue name only move the focus. The Rust machine finds its next
    redex without taking a step, so the catalogue has no such rules. *)
From Coq Require Export Relations.
From Jref Require Export Configuration Members.

Definition integer (n : Z) : value := Val (Int n).

(** The method of a signature that the class [C] declares. *)
Definition find_body (P : cprog) (C : id) (sig : id * argType) : option cmethod :=
  find (fun m => if equal (owner m, signature (headingA m)) (C, sig) then true else false) (methodsA P).

Section Step.
  Context (P : cprog).
  Notation Γ := (envA P).

  (** The run-time checks. They follow all operands, in the order null, bounds, store. *)
  Inductive fails (H : heap) : operation -> list value -> exception -> Prop :=
  | else_field_null_check D f :
      fails H (ReadField D f) [Null] NullPointerException
  | else_assign_field_null_check D f v :
      fails H (WriteField D f) [Null; v] NullPointerException
  | else_element_null_check i :
      fails H ReadElement [Null; i] NullPointerException
  | else_assign_element_null_check i v :
      fails H WriteElement [Null; i; v] NullPointerException
  | else_call_null_check Ps m args :
      fails H (Invoke Ps m) (Null :: args) NullPointerException
  | else_element_bounds_check a i T cells :
      nth_error H a = Some (Array T cells) -> ~ in_bounds i cells ->
      fails H ReadElement [Addr a; integer i] ArrayIndexOutOfBoundsException
  | else_assign_element_bounds_check a i v T cells :
      nth_error H a = Some (Array T cells) -> ~ in_bounds i cells ->
      fails H WriteElement [Addr a; integer i; v] ArrayIndexOutOfBoundsException
  | else_array_store_check a i v T cells :
      nth_error H a = Some (Array T cells) -> in_bounds i cells -> ~ storable Γ H v T ->
      fails H WriteElement [Addr a; integer i; v] ArrayStoreException
  | else_array_size_check s extra sizes :
      ~ Forall (fun n => 0 <= n)%Z sizes ->
      fails H (MakeArray s extra) (map integer sizes) NegativeArraySizeException.

  Reserved Notation "c --> c'" (at level 55, right associativity).

  Inductive step : config -> config -> Prop :=
  | operand_start op vs p ps K L H :
      ⟨Apply op vs (p :: ps), K, L, H⟩ --> ⟨begin p, Operand op vs ps :: K, L, H⟩
  | operand_done v op vs ps K L H :
      ⟨Value v, Operand op vs ps :: K, L, H⟩ --> ⟨Apply op (vs ++ [v]) ps, K, L, H⟩
  | rule_step_literal v K L H :
      ⟨Apply (Yield v) [] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩

  | rule_step_local x v K L H :
      lookup x L = Some v ->
      ⟨Apply (ReadLocal x) [] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | rule_step_assign_local x old v K L H :
      lookup x L = Some old ->
      ⟨Apply (WriteLocal x) [v] [], K, L, H⟩ --> ⟨Value Nothing, K, update x v L, H⟩

  | rule_step_new C fs K L H :
      ⟨Apply (Instantiate C fs) [] [], K, L, H⟩
      --> ⟨Value (Addr (length H)), K, L, H ++ [Instance C (defaults fs)]⟩
  | rule_step_field D f a C slots v K L H :
      nth_error H a = Some (Instance C slots) -> lookup (D, f) slots = Some v ->
      ⟨Apply (ReadField D f) [Addr a] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | rule_step_assign_field D f a C slots old v K L H :
      nth_error H a = Some (Instance C slots) -> lookup (D, f) slots = Some old ->
      ⟨Apply (WriteField D f) [Addr a; v] [], K, L, H⟩
      --> ⟨Value Nothing, K, L, replace a (Instance C (update (D, f) v slots)) H⟩

  | rule_step_new_array s extra sizes v K L H H' :
      Forall (fun n => 0 <= n)%Z sizes -> make_array s sizes extra H = (v, H') ->
      ⟨Apply (MakeArray s extra) (map integer sizes) [], K, L, H⟩ --> ⟨Value v, K, L, H'⟩
  | rule_step_element a i T cells v K L H :
      nth_error H a = Some (Array T cells) -> in_bounds i cells ->
      nth_error cells (Z.to_nat i) = Some v ->
      ⟨Apply ReadElement [Addr a; integer i] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | rule_step_assign_element a i T cells v K L H :
      nth_error H a = Some (Array T cells) -> in_bounds i cells -> storable Γ H v T ->
      ⟨Apply WriteElement [Addr a; integer i; v] [], K, L, H⟩
      --> ⟨Value Nothing, K, L, replace a (Array T (replace (Z.to_nat i) v cells)) H⟩

  (* The signature was fixed statically; the body is found from the receiver's own class. *)
  | rule_step_call Ps n a args C slots D h m K L H :
      nth_error H a = Some (Instance C slots) -> nearest Γ (method_signed Γ (n, Ps)) C D h ->
      find_body P D (n, Ps) = Some m -> length args = length Ps ->
      ⟨Apply (Invoke Ps n) (Addr a :: args) [], K, L, H⟩
      --> ⟨begin_body m, Caller L :: K, call_frame m (Addr a) args, H⟩
  | body_done v K L H :
      ⟨Apply Body [Nothing; v] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | rule_step_return v K L L' H :
      ⟨Value v, Caller L' :: K, L, H⟩ --> ⟨Value v, K, L', H⟩

  | block_done vs K L H :
      ⟨Apply Sequence vs [], K, L, H⟩ --> ⟨Value Nothing, K, L, H⟩
  | rule_step_if_true yes no K L H :
      ⟨Apply (Branch yes no) [Val (Bool true)] [], K, L, H⟩ --> ⟨begin (Stmt yes), K, L, H⟩
  | rule_step_if_false yes no K L H :
      ⟨Apply (Branch yes no) [Val (Bool false)] [], K, L, H⟩ --> ⟨begin (Stmt no), K, L, H⟩
  | rule_step_discard v K L H :
      ⟨Apply Discard [v] [], K, L, H⟩ --> ⟨Value Nothing, K, L, H⟩

  | rule_step_raise op vs x K L H :
      fails H op vs x ->
      ⟨Apply op vs [], K, L, H⟩ --> ⟨Thrown x, K, L, H⟩
  | operand_thrown x op vs ps K L H :
      ⟨Thrown x, Operand op vs ps :: K, L, H⟩ --> ⟨Thrown x, K, L, H⟩
  | rule_step_propagate x K L L' H :
      ⟨Thrown x, Caller L' :: K, L, H⟩ --> ⟨Thrown x, K, L', H⟩

  where "c --> c'" := (step c c').
End Step.

(** A value that nothing waits for, or an exception that has left every frame. *)
Inductive final : config -> Prop :=
| rule_step_finish v L H : final ⟨Value v, [], L, H⟩
| rule_step_uncaught x L H : final ⟨Thrown x, [], L, H⟩.

Definition limit (op : operation) : option exception :=
  match op with
  | Invoke _ _ => Some StackOverflowError
  | Instantiate _ _ | MakeArray _ _ => Some OutOfMemoryError
  | _ => None
  end.

(** An implementation may give up at any call or allocation. This rule stands apart from [step]
    so that progress cannot be had by giving up. *)
Inductive exhaustion : config -> config -> Prop :=
| rule_step_exhausted op vs x K L H :
    limit op = Some x ->
    exhaustion ⟨Apply op vs [], K, L, H⟩ ⟨Thrown x, K, L, H⟩.

Definition moves (P : cprog) (c c' : config) : Prop := step P c c' \/ exhaustion c c'.

Definition reaches (P : cprog) : config -> config -> Prop := clos_refl_trans_1n config (moves P).

(** Not finished, and no rule applies. *)
Definition stuck (P : cprog) (c : config) : Prop := ~ final c /\ forall c', ~ step P c c'.
