(** The small-step relation. *)
From Coq Require Export Relations.
From Jref Require Export Configuration Members.

(** The operations whose first operand must not be null. *)
Definition dereferences (op : operation) : bool :=
  match op with
  | ReadField _ _ | WriteField _ _ | ReadElement | WriteElement | Invoke _ _ => true
  | _ => false
  end.

Definition indexes (op : operation) : bool :=
  match op with ReadElement | WriteElement => true | _ => false end.

Definition integer (n : Z) : value := Val (Int n).

(** The method of a signature that the class [C] declares. *)
Definition find_body (P : cprog) (C : id) (sig : id * argType) : option cmethod :=
  find (fun m => if equal (owner m, signature (headingA m)) (C, sig) then true else false) (methodsA P).

Section Step.
  Context (P : cprog).
  Notation Γ := (envA P).
  Reserved Notation "c --> c'" (at level 55, right associativity).

  Inductive step : config -> config -> Prop :=
  | operand_start op vs p ps K L H :
      ⟨Apply op vs (p :: ps), K, L, H⟩ --> ⟨begin p, Operand op vs ps :: K, L, H⟩
  | operand_done v op vs ps K L H :
      ⟨Value v, Operand op vs ps :: K, L, H⟩ --> ⟨Apply op (vs ++ [v]) ps, K, L, H⟩
  | literal v K L H :
      ⟨Apply (Yield v) [] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩

  | local_read x v K L H :
      lookup x L = Some v ->
      ⟨Apply (ReadLocal x) [] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | local_write x old v K L H :
      lookup x L = Some old ->
      ⟨Apply (WriteLocal x) [v] [], K, L, H⟩ --> ⟨Value Nothing, K, update x v L, H⟩

  | new_object C fs K L H :
      ⟨Apply (Instantiate C fs) [] [], K, L, H⟩
      --> ⟨Value (Addr (length H)), K, L, H ++ [Instance C (defaults fs)]⟩
  | field_read D f a C slots v K L H :
      nth_error H a = Some (Instance C slots) -> lookup (D, f) slots = Some v ->
      ⟨Apply (ReadField D f) [Addr a] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | field_write D f a C slots old v K L H :
      nth_error H a = Some (Instance C slots) -> lookup (D, f) slots = Some old ->
      ⟨Apply (WriteField D f) [Addr a; v] [], K, L, H⟩
      --> ⟨Value Nothing, K, L, replace a (Instance C (update (D, f) v slots)) H⟩

  | new_array s extra sizes v K L H H' :
      Forall (fun n => 0 <= n)%Z sizes -> make_array s sizes extra H = (v, H') ->
      ⟨Apply (MakeArray s extra) (map integer sizes) [], K, L, H⟩ --> ⟨Value v, K, L, H'⟩
  | element_read a i T cells v K L H :
      nth_error H a = Some (Array T cells) -> in_bounds i cells ->
      nth_error cells (Z.to_nat i) = Some v ->
      ⟨Apply ReadElement [Addr a; integer i] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | element_write a i T cells v K L H :
      nth_error H a = Some (Array T cells) -> in_bounds i cells -> storable Γ H v T ->
      ⟨Apply WriteElement [Addr a; integer i; v] [], K, L, H⟩
      --> ⟨Value Nothing, K, L, replace a (Array T (replace (Z.to_nat i) v cells)) H⟩

  (* The signature was fixed statically; the body is found from the receiver's own class. *)
  | invoke Ps n a args C slots D h m K L H :
      nth_error H a = Some (Instance C slots) -> nearest Γ (method_signed Γ (n, Ps)) C D h ->
      find_body P D (n, Ps) = Some m -> length args = length Ps ->
      ⟨Apply (Invoke Ps n) (Addr a :: args) [], K, L, H⟩
      --> ⟨begin_body m, Caller L :: K, call_frame m (Addr a) args, H⟩
  | body_done v K L H :
      ⟨Apply Body [Nothing; v] [], K, L, H⟩ --> ⟨Value v, K, L, H⟩
  | return_to_caller v K L L' H :
      ⟨Value v, Caller L' :: K, L, H⟩ --> ⟨Value v, K, L', H⟩

  | block_done vs K L H :
      ⟨Apply Sequence vs [], K, L, H⟩ --> ⟨Value Nothing, K, L, H⟩
  | if_true yes no K L H :
      ⟨Apply (Branch yes no) [Val (Bool true)] [], K, L, H⟩ --> ⟨begin (Stmt yes), K, L, H⟩
  | if_false yes no K L H :
      ⟨Apply (Branch yes no) [Val (Bool false)] [], K, L, H⟩ --> ⟨begin (Stmt no), K, L, H⟩
  | discard v K L H :
      ⟨Apply Discard [v] [], K, L, H⟩ --> ⟨Value Nothing, K, L, H⟩

  (* The four checks. Each comes after all operands, and the store check after the bounds check. *)
  | null_check op vs K L H :
      dereferences op = true ->
      ⟨Apply op (Null :: vs) [], K, L, H⟩ --> ⟨Thrown NullPointerException, K, L, H⟩
  | bounds_check op a i vs T cells K L H :
      indexes op = true -> nth_error H a = Some (Array T cells) -> ~ in_bounds i cells ->
      ⟨Apply op (Addr a :: integer i :: vs) [], K, L, H⟩
      --> ⟨Thrown ArrayIndexOutOfBoundsException, K, L, H⟩
  | size_check s extra sizes K L H :
      ~ Forall (fun n => 0 <= n)%Z sizes ->
      ⟨Apply (MakeArray s extra) (map integer sizes) [], K, L, H⟩
      --> ⟨Thrown NegativeArraySizeException, K, L, H⟩
  | store_check a i T cells v K L H :
      nth_error H a = Some (Array T cells) -> in_bounds i cells -> ~ storable Γ H v T ->
      ⟨Apply WriteElement [Addr a; integer i; v] [], K, L, H⟩
      --> ⟨Thrown ArrayStoreException, K, L, H⟩

  where "c --> c'" := (step c c').
End Step.

(** An implementation may give up at any call or allocation. These rules stand apart from [step]
    so that progress cannot be had by giving up. *)
Inductive exhaustion : config -> config -> Prop :=
| stack_overflow Ps m vs K L H :
    exhaustion ⟨Apply (Invoke Ps m) vs [], K, L, H⟩ ⟨Thrown StackOverflowError, K, L, H⟩
| out_of_memory op vs K L H :
    match op with Instantiate _ _ | MakeArray _ _ => True | _ => False end ->
    exhaustion ⟨Apply op vs [], K, L, H⟩ ⟨Thrown OutOfMemoryError, K, L, H⟩.

Definition moves (P : cprog) (c c' : config) : Prop := step P c c' \/ exhaustion c c'.

Definition reaches (P : cprog) : config -> config -> Prop := clos_refl_trans_1n config (moves P).

(** Not finished, and no rule applies. *)
Definition stuck (P : cprog) (c : config) : Prop := ~ final c /\ forall c', ~ step P c c'.
