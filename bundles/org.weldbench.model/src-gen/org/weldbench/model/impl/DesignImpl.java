/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.Design;
import org.weldbench.model.Ends;
import org.weldbench.model.Shear;
import org.weldbench.model.WeldPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getCode <em>Code</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getMethod <em>Method</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getEdition <em>Edition</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getShear <em>Shear</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getEnds <em>Ends</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getSafetyFactor <em>Safety Factor</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getGammaC <em>Gamma C</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getGammaN <em>Gamma N</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getGammaM <em>Gamma M</em>}</li>
 *   <li>{@link org.weldbench.model.impl.DesignImpl#getTolerance <em>Tolerance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends ReviewableImpl implements Design {
	/**
	 * The default value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected static final String CODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected String code = CODE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected String method = METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getEdition() <em>Edition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEdition()
	 * @generated
	 * @ordered
	 */
	protected static final String EDITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEdition() <em>Edition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEdition()
	 * @generated
	 * @ordered
	 */
	protected String edition = EDITION_EDEFAULT;

	/**
	 * The default value of the '{@link #getShear() <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShear()
	 * @generated
	 * @ordered
	 */
	protected static final Shear SHEAR_EDEFAULT = Shear.PARALLEL;

	/**
	 * The cached value of the '{@link #getShear() <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShear()
	 * @generated
	 * @ordered
	 */
	protected Shear shear = SHEAR_EDEFAULT;

	/**
	 * This is true if the Shear attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean shearESet;

	/**
	 * The default value of the '{@link #getEnds() <em>Ends</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnds()
	 * @generated
	 * @ordered
	 */
	protected static final Ends ENDS_EDEFAULT = Ends.FULL;

	/**
	 * The cached value of the '{@link #getEnds() <em>Ends</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnds()
	 * @generated
	 * @ordered
	 */
	protected Ends ends = ENDS_EDEFAULT;

	/**
	 * This is true if the Ends attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean endsESet;

	/**
	 * The default value of the '{@link #getSafetyFactor() <em>Safety Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSafetyFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double SAFETY_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSafetyFactor() <em>Safety Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSafetyFactor()
	 * @generated
	 * @ordered
	 */
	protected Double safetyFactor = SAFETY_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getGammaC() <em>Gamma C</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGammaC()
	 * @generated
	 * @ordered
	 */
	protected static final Double GAMMA_C_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGammaC() <em>Gamma C</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGammaC()
	 * @generated
	 * @ordered
	 */
	protected Double gammaC = GAMMA_C_EDEFAULT;

	/**
	 * The default value of the '{@link #getGammaN() <em>Gamma N</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGammaN()
	 * @generated
	 * @ordered
	 */
	protected static final Double GAMMA_N_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGammaN() <em>Gamma N</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGammaN()
	 * @generated
	 * @ordered
	 */
	protected Double gammaN = GAMMA_N_EDEFAULT;

	/**
	 * The default value of the '{@link #getGammaM() <em>Gamma M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGammaM()
	 * @generated
	 * @ordered
	 */
	protected static final Double GAMMA_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGammaM() <em>Gamma M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGammaM()
	 * @generated
	 * @ordered
	 */
	protected Double gammaM = GAMMA_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getTolerance() <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final Double TOLERANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTolerance() <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected Double tolerance = TOLERANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCode() {
		return code;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCode(String newCode) {
		String oldCode = code;
		code = newCode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__CODE, oldCode, code));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMethod() {
		return method;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMethod(String newMethod) {
		String oldMethod = method;
		method = newMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__METHOD, oldMethod, method));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEdition() {
		return edition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEdition(String newEdition) {
		String oldEdition = edition;
		edition = newEdition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__EDITION, oldEdition, edition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Shear getShear() {
		return shear;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShear(Shear newShear) {
		Shear oldShear = shear;
		shear = newShear == null ? SHEAR_EDEFAULT : newShear;
		boolean oldShearESet = shearESet;
		shearESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__SHEAR, oldShear, shear, !oldShearESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetShear() {
		Shear oldShear = shear;
		boolean oldShearESet = shearESet;
		shear = SHEAR_EDEFAULT;
		shearESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, WeldPackage.DESIGN__SHEAR, oldShear, SHEAR_EDEFAULT, oldShearESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetShear() {
		return shearESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Ends getEnds() {
		return ends;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnds(Ends newEnds) {
		Ends oldEnds = ends;
		ends = newEnds == null ? ENDS_EDEFAULT : newEnds;
		boolean oldEndsESet = endsESet;
		endsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__ENDS, oldEnds, ends, !oldEndsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEnds() {
		Ends oldEnds = ends;
		boolean oldEndsESet = endsESet;
		ends = ENDS_EDEFAULT;
		endsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, WeldPackage.DESIGN__ENDS, oldEnds, ENDS_EDEFAULT, oldEndsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEnds() {
		return endsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSafetyFactor() {
		return safetyFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSafetyFactor(Double newSafetyFactor) {
		Double oldSafetyFactor = safetyFactor;
		safetyFactor = newSafetyFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__SAFETY_FACTOR, oldSafetyFactor, safetyFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getGammaC() {
		return gammaC;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGammaC(Double newGammaC) {
		Double oldGammaC = gammaC;
		gammaC = newGammaC;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__GAMMA_C, oldGammaC, gammaC));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getGammaN() {
		return gammaN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGammaN(Double newGammaN) {
		Double oldGammaN = gammaN;
		gammaN = newGammaN;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__GAMMA_N, oldGammaN, gammaN));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getGammaM() {
		return gammaM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGammaM(Double newGammaM) {
		Double oldGammaM = gammaM;
		gammaM = newGammaM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__GAMMA_M, oldGammaM, gammaM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTolerance() {
		return tolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTolerance(Double newTolerance) {
		Double oldTolerance = tolerance;
		tolerance = newTolerance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.DESIGN__TOLERANCE, oldTolerance, tolerance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.DESIGN__CODE:
				return getCode();
			case WeldPackage.DESIGN__METHOD:
				return getMethod();
			case WeldPackage.DESIGN__EDITION:
				return getEdition();
			case WeldPackage.DESIGN__SHEAR:
				return getShear();
			case WeldPackage.DESIGN__ENDS:
				return getEnds();
			case WeldPackage.DESIGN__SAFETY_FACTOR:
				return getSafetyFactor();
			case WeldPackage.DESIGN__GAMMA_C:
				return getGammaC();
			case WeldPackage.DESIGN__GAMMA_N:
				return getGammaN();
			case WeldPackage.DESIGN__GAMMA_M:
				return getGammaM();
			case WeldPackage.DESIGN__TOLERANCE:
				return getTolerance();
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
			case WeldPackage.DESIGN__CODE:
				setCode((String)newValue);
				return;
			case WeldPackage.DESIGN__METHOD:
				setMethod((String)newValue);
				return;
			case WeldPackage.DESIGN__EDITION:
				setEdition((String)newValue);
				return;
			case WeldPackage.DESIGN__SHEAR:
				setShear((Shear)newValue);
				return;
			case WeldPackage.DESIGN__ENDS:
				setEnds((Ends)newValue);
				return;
			case WeldPackage.DESIGN__SAFETY_FACTOR:
				setSafetyFactor((Double)newValue);
				return;
			case WeldPackage.DESIGN__GAMMA_C:
				setGammaC((Double)newValue);
				return;
			case WeldPackage.DESIGN__GAMMA_N:
				setGammaN((Double)newValue);
				return;
			case WeldPackage.DESIGN__GAMMA_M:
				setGammaM((Double)newValue);
				return;
			case WeldPackage.DESIGN__TOLERANCE:
				setTolerance((Double)newValue);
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
			case WeldPackage.DESIGN__CODE:
				setCode(CODE_EDEFAULT);
				return;
			case WeldPackage.DESIGN__METHOD:
				setMethod(METHOD_EDEFAULT);
				return;
			case WeldPackage.DESIGN__EDITION:
				setEdition(EDITION_EDEFAULT);
				return;
			case WeldPackage.DESIGN__SHEAR:
				unsetShear();
				return;
			case WeldPackage.DESIGN__ENDS:
				unsetEnds();
				return;
			case WeldPackage.DESIGN__SAFETY_FACTOR:
				setSafetyFactor(SAFETY_FACTOR_EDEFAULT);
				return;
			case WeldPackage.DESIGN__GAMMA_C:
				setGammaC(GAMMA_C_EDEFAULT);
				return;
			case WeldPackage.DESIGN__GAMMA_N:
				setGammaN(GAMMA_N_EDEFAULT);
				return;
			case WeldPackage.DESIGN__GAMMA_M:
				setGammaM(GAMMA_M_EDEFAULT);
				return;
			case WeldPackage.DESIGN__TOLERANCE:
				setTolerance(TOLERANCE_EDEFAULT);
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
			case WeldPackage.DESIGN__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
			case WeldPackage.DESIGN__METHOD:
				return METHOD_EDEFAULT == null ? method != null : !METHOD_EDEFAULT.equals(method);
			case WeldPackage.DESIGN__EDITION:
				return EDITION_EDEFAULT == null ? edition != null : !EDITION_EDEFAULT.equals(edition);
			case WeldPackage.DESIGN__SHEAR:
				return isSetShear();
			case WeldPackage.DESIGN__ENDS:
				return isSetEnds();
			case WeldPackage.DESIGN__SAFETY_FACTOR:
				return SAFETY_FACTOR_EDEFAULT == null ? safetyFactor != null : !SAFETY_FACTOR_EDEFAULT.equals(safetyFactor);
			case WeldPackage.DESIGN__GAMMA_C:
				return GAMMA_C_EDEFAULT == null ? gammaC != null : !GAMMA_C_EDEFAULT.equals(gammaC);
			case WeldPackage.DESIGN__GAMMA_N:
				return GAMMA_N_EDEFAULT == null ? gammaN != null : !GAMMA_N_EDEFAULT.equals(gammaN);
			case WeldPackage.DESIGN__GAMMA_M:
				return GAMMA_M_EDEFAULT == null ? gammaM != null : !GAMMA_M_EDEFAULT.equals(gammaM);
			case WeldPackage.DESIGN__TOLERANCE:
				return TOLERANCE_EDEFAULT == null ? tolerance != null : !TOLERANCE_EDEFAULT.equals(tolerance);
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
		result.append(" (code: ");
		result.append(code);
		result.append(", method: ");
		result.append(method);
		result.append(", edition: ");
		result.append(edition);
		result.append(", shear: ");
		if (shearESet) result.append(shear); else result.append("<unset>");
		result.append(", ends: ");
		if (endsESet) result.append(ends); else result.append("<unset>");
		result.append(", safetyFactor: ");
		result.append(safetyFactor);
		result.append(", gammaC: ");
		result.append(gammaC);
		result.append(", gammaN: ");
		result.append(gammaN);
		result.append(", gammaM: ");
		result.append(gammaM);
		result.append(", tolerance: ");
		result.append(tolerance);
		result.append(')');
		return result.toString();
	}

} //DesignImpl
