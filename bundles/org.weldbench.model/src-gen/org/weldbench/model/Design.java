/**
 */
package org.weldbench.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The design code and its factors. In a joint it overrides single attributes.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.Design#getCode <em>Code</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getMethod <em>Method</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getEdition <em>Edition</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getShear <em>Shear</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getEnds <em>Ends</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getSafetyFactor <em>Safety Factor</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getGammaC <em>Gamma C</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getGammaN <em>Gamma N</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getGammaM <em>Gamma M</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getTolerance <em>Tolerance</em>}</li>
 * </ul>
 *
 * @see org.weldbench.model.WeldPackage#getDesign()
 * @model
 * @generated
 */
public interface Design extends Reviewable {
	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.weldbench.model.WeldPackage#getDesign_Code()
	 * @model extendedMetaData="kind='attribute' name='code'"
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Method</em>' attribute.
	 * @see #setMethod(String)
	 * @see org.weldbench.model.WeldPackage#getDesign_Method()
	 * @model extendedMetaData="kind='attribute' name='method'"
	 * @generated
	 */
	String getMethod();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getMethod <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Method</em>' attribute.
	 * @see #getMethod()
	 * @generated
	 */
	void setMethod(String value);

	/**
	 * Returns the value of the '<em><b>Edition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Edition</em>' attribute.
	 * @see #setEdition(String)
	 * @see org.weldbench.model.WeldPackage#getDesign_Edition()
	 * @model extendedMetaData="kind='attribute' name='edition'"
	 * @generated
	 */
	String getEdition();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getEdition <em>Edition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Edition</em>' attribute.
	 * @see #getEdition()
	 * @generated
	 */
	void setEdition(String value);

	/**
	 * Returns the value of the '<em><b>Shear</b></em>' attribute.
	 * The literals are from the enumeration {@link org.weldbench.model.Shear}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shear</em>' attribute.
	 * @see org.weldbench.model.Shear
	 * @see #isSetShear()
	 * @see #unsetShear()
	 * @see #setShear(Shear)
	 * @see org.weldbench.model.WeldPackage#getDesign_Shear()
	 * @model unsettable="true"
	 *        extendedMetaData="kind='attribute' name='shear'"
	 * @generated
	 */
	Shear getShear();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getShear <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shear</em>' attribute.
	 * @see org.weldbench.model.Shear
	 * @see #isSetShear()
	 * @see #unsetShear()
	 * @see #getShear()
	 * @generated
	 */
	void setShear(Shear value);

	/**
	 * Unsets the value of the '{@link org.weldbench.model.Design#getShear <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetShear()
	 * @see #getShear()
	 * @see #setShear(Shear)
	 * @generated
	 */
	void unsetShear();

	/**
	 * Returns whether the value of the '{@link org.weldbench.model.Design#getShear <em>Shear</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Shear</em>' attribute is set.
	 * @see #unsetShear()
	 * @see #getShear()
	 * @see #setShear(Shear)
	 * @generated
	 */
	boolean isSetShear();

	/**
	 * Returns the value of the '<em><b>Ends</b></em>' attribute.
	 * The literals are from the enumeration {@link org.weldbench.model.Ends}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ends</em>' attribute.
	 * @see org.weldbench.model.Ends
	 * @see #isSetEnds()
	 * @see #unsetEnds()
	 * @see #setEnds(Ends)
	 * @see org.weldbench.model.WeldPackage#getDesign_Ends()
	 * @model unsettable="true"
	 *        extendedMetaData="kind='attribute' name='ends'"
	 * @generated
	 */
	Ends getEnds();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getEnds <em>Ends</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ends</em>' attribute.
	 * @see org.weldbench.model.Ends
	 * @see #isSetEnds()
	 * @see #unsetEnds()
	 * @see #getEnds()
	 * @generated
	 */
	void setEnds(Ends value);

	/**
	 * Unsets the value of the '{@link org.weldbench.model.Design#getEnds <em>Ends</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEnds()
	 * @see #getEnds()
	 * @see #setEnds(Ends)
	 * @generated
	 */
	void unsetEnds();

	/**
	 * Returns whether the value of the '{@link org.weldbench.model.Design#getEnds <em>Ends</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Ends</em>' attribute is set.
	 * @see #unsetEnds()
	 * @see #getEnds()
	 * @see #setEnds(Ends)
	 * @generated
	 */
	boolean isSetEnds();

	/**
	 * Returns the value of the '<em><b>Safety Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Safety Factor</em>' attribute.
	 * @see #setSafetyFactor(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_SafetyFactor()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='safetyFactor'"
	 * @generated
	 */
	Double getSafetyFactor();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getSafetyFactor <em>Safety Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Safety Factor</em>' attribute.
	 * @see #getSafetyFactor()
	 * @generated
	 */
	void setSafetyFactor(Double value);

	/**
	 * Returns the value of the '<em><b>Gamma C</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gamma C</em>' attribute.
	 * @see #setGammaC(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_GammaC()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='gammaC'"
	 * @generated
	 */
	Double getGammaC();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getGammaC <em>Gamma C</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gamma C</em>' attribute.
	 * @see #getGammaC()
	 * @generated
	 */
	void setGammaC(Double value);

	/**
	 * Returns the value of the '<em><b>Gamma N</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gamma N</em>' attribute.
	 * @see #setGammaN(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_GammaN()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='gammaN'"
	 * @generated
	 */
	Double getGammaN();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getGammaN <em>Gamma N</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gamma N</em>' attribute.
	 * @see #getGammaN()
	 * @generated
	 */
	void setGammaN(Double value);

	/**
	 * Returns the value of the '<em><b>Gamma M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gamma M</em>' attribute.
	 * @see #setGammaM(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_GammaM()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='gammaM'"
	 * @generated
	 */
	Double getGammaM();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getGammaM <em>Gamma M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gamma M</em>' attribute.
	 * @see #getGammaM()
	 * @generated
	 */
	void setGammaM(Double value);

	/**
	 * Returns the value of the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tolerance</em>' attribute.
	 * @see #setTolerance(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_Tolerance()
	 * @model dataType="org.weldbench.model.Percentage"
	 *        extendedMetaData="kind='attribute' name='tolerance'"
	 * @generated
	 */
	Double getTolerance();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getTolerance <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tolerance</em>' attribute.
	 * @see #getTolerance()
	 * @generated
	 */
	void setTolerance(Double value);

} // Design
