/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.CombinationTerm;
import org.weldbench.model.LoadCase;
import org.weldbench.model.WeldPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Combination Term</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.CombinationTermImpl#getLoadCase <em>Load Case</em>}</li>
 *   <li>{@link org.weldbench.model.impl.CombinationTermImpl#getFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CombinationTermImpl extends ElementImpl implements CombinationTerm {
	/**
	 * The cached value of the '{@link #getLoadCase() <em>Load Case</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadCase()
	 * @generated
	 * @ordered
	 */
	protected LoadCase loadCase;

	/**
	 * The default value of the '{@link #getFactor() <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFactor() <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactor()
	 * @generated
	 * @ordered
	 */
	protected Double factor = FACTOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CombinationTermImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.COMBINATION_TERM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LoadCase getLoadCase() {
		return loadCase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoadCase(LoadCase newLoadCase) {
		LoadCase oldLoadCase = loadCase;
		loadCase = newLoadCase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.COMBINATION_TERM__LOAD_CASE, oldLoadCase, loadCase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFactor() {
		return factor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFactor(Double newFactor) {
		Double oldFactor = factor;
		factor = newFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.COMBINATION_TERM__FACTOR, oldFactor, factor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.COMBINATION_TERM__LOAD_CASE:
				return getLoadCase();
			case WeldPackage.COMBINATION_TERM__FACTOR:
				return getFactor();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case WeldPackage.COMBINATION_TERM__LOAD_CASE:
				setLoadCase((LoadCase)newValue);
				return;
			case WeldPackage.COMBINATION_TERM__FACTOR:
				setFactor((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case WeldPackage.COMBINATION_TERM__LOAD_CASE:
				setLoadCase((LoadCase)null);
				return;
			case WeldPackage.COMBINATION_TERM__FACTOR:
				setFactor(FACTOR_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case WeldPackage.COMBINATION_TERM__LOAD_CASE:
				return loadCase != null;
			case WeldPackage.COMBINATION_TERM__FACTOR:
				return FACTOR_EDEFAULT == null ? factor != null : !FACTOR_EDEFAULT.equals(factor);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (factor: ");
		result.append(factor);
		result.append(')');
		return result.toString();
	}

} //CombinationTermImpl
