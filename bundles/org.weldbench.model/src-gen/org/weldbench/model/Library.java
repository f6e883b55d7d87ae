/**
 */
package org.weldbench.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Library</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A file whose materials, procedures, catalogue entries and rule severities this one uses.
 * <!-- end-model-doc -->
 *
 *
 * @see org.weldbench.model.WeldPackage#getLibrary()
 * @model
 * @generated
 */
public interface Library extends Link {
} // Library
