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
 *   <li>{@link org.weldbench.model.Design#getFatigue <em>Fatigue</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getGammaMf <em>Gamma Mf</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getConstants <em>Constants</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getFatigueSafety <em>Fatigue Safety</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getK1 <em>K1</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getK2 <em>K2</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getKD <em>KD</em>}</li>
 *   <li>{@link org.weldbench.model.Design#getKF <em>KF</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Fatigue</b></em>' attribute.
	 * The literals are from the enumeration {@link org.weldbench.model.FatigueMethod}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fatigue</em>' attribute.
	 * @see org.weldbench.model.FatigueMethod
	 * @see #isSetFatigue()
	 * @see #unsetFatigue()
	 * @see #setFatigue(FatigueMethod)
	 * @see org.weldbench.model.WeldPackage#getDesign_Fatigue()
	 * @model unsettable="true"
	 *        extendedMetaData="kind='attribute' name='fatigue'"
	 * @generated
	 */
	FatigueMethod getFatigue();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getFatigue <em>Fatigue</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fatigue</em>' attribute.
	 * @see org.weldbench.model.FatigueMethod
	 * @see #isSetFatigue()
	 * @see #unsetFatigue()
	 * @see #getFatigue()
	 * @generated
	 */
	void setFatigue(FatigueMethod value);

	/**
	 * Unsets the value of the '{@link org.weldbench.model.Design#getFatigue <em>Fatigue</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFatigue()
	 * @see #getFatigue()
	 * @see #setFatigue(FatigueMethod)
	 * @generated
	 */
	void unsetFatigue();

	/**
	 * Returns whether the value of the '{@link org.weldbench.model.Design#getFatigue <em>Fatigue</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fatigue</em>' attribute is set.
	 * @see #unsetFatigue()
	 * @see #getFatigue()
	 * @see #setFatigue(FatigueMethod)
	 * @generated
	 */
	boolean isSetFatigue();

	/**
	 * Returns the value of the '<em><b>Gamma Mf</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gamma Mf</em>' attribute.
	 * @see #setGammaMf(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_GammaMf()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='gammaMf'"
	 * @generated
	 */
	Double getGammaMf();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getGammaMf <em>Gamma Mf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gamma Mf</em>' attribute.
	 * @see #getGammaMf()
	 * @generated
	 */
	void setGammaMf(Double value);

	/**
	 * Returns the value of the '<em><b>Constants</b></em>' attribute.
	 * The literals are from the enumeration {@link org.weldbench.model.Constants}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Constants</em>' attribute.
	 * @see org.weldbench.model.Constants
	 * @see #isSetConstants()
	 * @see #unsetConstants()
	 * @see #setConstants(Constants)
	 * @see org.weldbench.model.WeldPackage#getDesign_Constants()
	 * @model unsettable="true"
	 *        extendedMetaData="kind='attribute' name='constants'"
	 * @generated
	 */
	Constants getConstants();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getConstants <em>Constants</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Constants</em>' attribute.
	 * @see org.weldbench.model.Constants
	 * @see #isSetConstants()
	 * @see #unsetConstants()
	 * @see #getConstants()
	 * @generated
	 */
	void setConstants(Constants value);

	/**
	 * Unsets the value of the '{@link org.weldbench.model.Design#getConstants <em>Constants</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetConstants()
	 * @see #getConstants()
	 * @see #setConstants(Constants)
	 * @generated
	 */
	void unsetConstants();

	/**
	 * Returns whether the value of the '{@link org.weldbench.model.Design#getConstants <em>Constants</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Constants</em>' attribute is set.
	 * @see #unsetConstants()
	 * @see #getConstants()
	 * @see #setConstants(Constants)
	 * @generated
	 */
	boolean isSetConstants();

	/**
	 * Returns the value of the '<em><b>Fatigue Safety</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fatigue Safety</em>' attribute.
	 * @see #setFatigueSafety(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_FatigueSafety()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='fatigueSafety'"
	 * @generated
	 */
	Double getFatigueSafety();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getFatigueSafety <em>Fatigue Safety</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fatigue Safety</em>' attribute.
	 * @see #getFatigueSafety()
	 * @generated
	 */
	void setFatigueSafety(Double value);

	/**
	 * Returns the value of the '<em><b>K1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>K1</em>' attribute.
	 * @see #setK1(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_K1()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='k1'"
	 * @generated
	 */
	Double getK1();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getK1 <em>K1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>K1</em>' attribute.
	 * @see #getK1()
	 * @generated
	 */
	void setK1(Double value);

	/**
	 * Returns the value of the '<em><b>K2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>K2</em>' attribute.
	 * @see #setK2(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_K2()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='k2'"
	 * @generated
	 */
	Double getK2();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getK2 <em>K2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>K2</em>' attribute.
	 * @see #getK2()
	 * @generated
	 */
	void setK2(Double value);

	/**
	 * Returns the value of the '<em><b>KD</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>KD</em>' attribute.
	 * @see #setKD(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_KD()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='kD'"
	 * @generated
	 */
	Double getKD();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getKD <em>KD</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>KD</em>' attribute.
	 * @see #getKD()
	 * @generated
	 */
	void setKD(Double value);

	/**
	 * Returns the value of the '<em><b>KF</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>KF</em>' attribute.
	 * @see #setKF(Double)
	 * @see org.weldbench.model.WeldPackage#getDesign_KF()
	 * @model dataType="org.weldbench.model.Factor"
	 *        extendedMetaData="kind='attribute' name='kF'"
	 * @generated
	 */
	Double getKF();

	/**
	 * Sets the value of the '{@link org.weldbench.model.Design#getKF <em>KF</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>KF</em>' attribute.
	 * @see #getKF()
	 * @generated
	 */
	void setKF(Double value);

} // Design
