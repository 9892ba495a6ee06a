(** Facts about lists and finite maps, and the tactics that the proofs share. *)
From Coq Require Export Lia.
From Jref Require Export Lists.

Ltac invert H := inversion H; subst; clear H.

(** Takes apart conjunctions, witnesses and lists of known shape. *)
Ltac unpack :=
  repeat match goal with
  | H : _ /\ _ |- _ => destruct H
  | H : exists _, _ |- _ => destruct H
  | H : False |- _ => destruct H
  | H : Some _ = Some _ |- _ => injection H; clear H; intros
  | H : (_, _) = (_, _) |- _ => injection H; clear H; intros
  | H : Forall2 _ [] _ |- _ => invert H
  | H : Forall2 _ _ [] |- _ => invert H
  | H : Forall2 _ (_ :: _) _ |- _ => invert H
  | H : Forall2 _ _ (_ :: _) |- _ => invert H
  | _ => progress subst
  end.

Section Maps.
  Context {K V : Type} `{Equality K}.
  Implicit Type l : list (K * V).

  Lemma lookup_In k v l : lookup k l = Some v -> In (k, v) l.
  Proof.
    induction l as [|[k' v'] l]; simpl; [easy|].
    destruct (equal k k'); intros; unpack; auto.
  Qed.

  Lemma lookup_key k v l : lookup k l = Some v -> In k (map fst l).
  Proof. intros E. exact (in_map fst _ _ (lookup_In _ _ _ E)). Qed.

  Lemma In_lookup_some k v l : In (k, v) l -> exists v', lookup k l = Some v'.
  Proof.
    induction l as [|[k' v'] l]; simpl; [easy|].
    destruct (equal k k'); intros [E|E]; eauto; congruence.
  Qed.

  Lemma In_lookup k v l : NoDup (map fst l) -> In (k, v) l -> lookup k l = Some v.
  Proof.
    induction l as [|[k' v'] l]; simpl; [easy|]. intros N E. invert N.
    destruct (equal k k'), E as [E|E]; auto; try congruence.
    apply (in_map fst) in E. now subst.
  Qed.

  Lemma lookup_update k k' v old l :
    lookup k l = Some old -> lookup k' (update k v l) = if equal k' k then Some v else lookup k' l.
  Proof.
    induction l as [|[j w] l]; simpl; [easy|].
    destruct (equal k j); simpl; intros E; [|rewrite IHl by easy];
      destruct (equal k' j), (equal k' k); congruence.
  Qed.

  Lemma lookup_map {W} (f : V -> W) k l :
    lookup k (map (fun x => (fst x, f (snd x))) l) = option_map f (lookup k l).
  Proof. induction l as [|[j w] l]; simpl; [|destruct (equal k j)]; auto. Qed.
End Maps.

Lemma nth_error_replace {A} (l : list A) n m x old :
  nth_error l n = Some old ->
  nth_error (replace n x l) m = if Nat.eqb m n then Some x else nth_error l m.
Proof. revert n m. induction l; intros [|n] [|m]; simpl; auto; easy. Qed.

Lemma Forall_replace {A} (P : A -> Prop) l n x : Forall P l -> P x -> Forall P (replace n x l).
Proof. intros F. revert n. induction F; intros [|n]; simpl; auto. Qed.

Lemma Forall_nth_error {A} (P : A -> Prop) l n x : Forall P l -> nth_error l n = Some x -> P x.
Proof. rewrite Forall_forall. eauto using nth_error_In. Qed.

Lemma Forall2_weaken {A B} (P Q : A -> B -> Prop) l m :
  (forall x y, P x y -> Q x y) -> Forall2 P l m -> Forall2 Q l m.
Proof. induction 2; auto. Qed.

Lemma Forall2_same_length {A B} (P : A -> B -> Prop) l m : Forall2 P l m -> length l = length m.
Proof. induction 1; simpl; auto. Qed.

Lemma Forall2_In_left {A B} (P : A -> B -> Prop) l m x :
  Forall2 P l m -> In x l -> exists y, In y m /\ P x y.
Proof. induction 1; simpl; intros E; [easy|]. destruct E; subst; [eauto|firstorder]. Qed.

Lemma Forall2_In_right {A B} (P : A -> B -> Prop) l m y :
  Forall2 P l m -> In y m -> exists x, In x l /\ P x y.
Proof. induction 1; simpl; intros E; [easy|]. destruct E; subst; [eauto|firstorder]. Qed.

Lemma NoDup_app_parts {A} (l m : list A) : NoDup (l ++ m) -> NoDup l /\ NoDup m.
Proof.
  induction l; simpl; intros N; [split; auto; constructor|].
  invert N. rewrite in_app_iff in *. split; [constructor|]; tauto.
Qed.
