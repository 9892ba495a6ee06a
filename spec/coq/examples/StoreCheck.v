(** Without the store check, this well-typed program breaks conformance and then gets stuck.
<<
class Box { int n; }
class Main {
    int main() {
        Box[] boxes; Object[] objects;
        boxes = new Box[1];  objects = boxes;  objects[0] = this;
        return boxes[0].n;
    }
}
>> *)
From Jref Require Import Soundness.

(** [step], but a store that would have failed its check goes ahead. *)
Inductive unchecked (P : cprog) : config -> config -> Prop :=
| as_before c c' :
    step P c c' -> in_focus c' <> Thrown ArrayStoreException ->
    unchecked P c c'
| store_regardless a i T cells v K L H :
    nth_error H a = Some (Array T cells) -> in_bounds i cells ->
    unchecked P ⟨Apply WriteElement [Addr a; integer i; v] [], K, L, H⟩
                ⟨Value Nothing, K, L, replace a (Array T (replace (Z.to_nat i) v cells)) H⟩.

Definition first (array : id) : var := Access (Var (Id array)) (Prim (Int 0)).

Definition boxes : prog :=
  Declarations
    [ ("Box", ClassDecl Object [] [("n", int)] []);
      ("Main", ClassDecl Object [] []
        [ Method (Header "main" [] (Ty int))
            [("boxes", array (class "Box")); ("objects", array (class Object))]
            [ Assign (Id "boxes") (NewArray (Class "Box") [Prim (Int 1)] 0);
              Assign (Id "objects") (Var (Id "boxes"));
              Assign (first "objects") (Var (Id this)) ]
            (Some (Var (Field (Var (first "boxes")) "n"))) ]) ]
    [].

(** The last configuration that [step] reaches before it fails a store check or stops. *)
Fixpoint until_store_fails (P : cprog) (fuel : nat) (c : config) : config :=
  match fuel, next P c with
  | 0, _ | _, None | _, Some ⟨Thrown _, _, _, _⟩ => c
  | S fuel, Some c' => until_store_fails P fuel c'
  end.

Lemma run_unchecked P last fuel : forall c,
  clos_refl_trans_1n _ (unchecked P) (until_store_fails P fuel c) last ->
  clos_refl_trans_1n _ (unchecked P) c last.
Proof.
  induction fuel; intros c; simpl; auto. destruct (next P c) as [[[] K L H]|] eqn:E; auto;
    apply next_iff in E; intros; (eright; [apply as_before; [exact E|easy]|auto]).
Qed.

Theorem store_check_is_needed :
  exists P A e,
    elab_prog boxes P /\ elab_exp (env_of boxes) [] (entry "Main") A e /\
    (exists H, run P 100 (initial e) = Threw ArrayStoreException H) /\
    exists c, clos_refl_trans_1n _ (unchecked P) (initial e) c /\
              ~ heap_conforms (env_of boxes) (heap_of c) /\ stuck P c.
Proof.
  do 3 eexists. split; [apply check_sound; vm_compute; reflexivity|].
  split; [apply check_exp_sound; vm_compute; reflexivity|].
  split; [eexists; vm_compute; reflexivity|].
  eexists. split; [|split].
  - apply (run_unchecked _ _ 100). set (c := until_store_fails _ _ _). vm_compute in c. subst c.
    eright; [now eapply store_regardless|].
    apply (run_unchecked _ _ 100). set (c := until_store_fails _ _ _). vm_compute in c. subst c. left.
  - intros HC. eapply (object_at _ _ 1) in HC; [|reflexivity].
    apply Forall_inv, conforms_cases in HC as (o & [= <-] & W). now apply does_widen_iff in W.
  - split; [inversion 1|]. now intros c S%next_iff.
Qed.
