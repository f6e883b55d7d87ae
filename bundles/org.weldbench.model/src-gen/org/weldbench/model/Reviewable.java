/**
 */
package org.weldbench.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reviewable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An element whose findings can be accepted.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.Reviewable#getAcceptances <em>Acceptances</em>}</li>
 * </ul>
 *
 * @see org.weldbench.model.WeldPackage#getReviewable()
 * @model abstract="true"
 * @generated
 */
public interface Reviewable extends Element {
	/**
	 * Returns the value of the '<em><b>Acceptances</b></em>' containment reference list.
	 * The list contents are of type {@link org.weldbench.model.Acceptance}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Acceptances</em>' containment reference list.
	 * @see org.weldbench.model.WeldPackage#getReviewable_Acceptances()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='accepted'"
	 * @generated
	 */
	EList<Acceptance> getAcceptances();

} // Reviewable
