/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.SteelEntry;
import org.weldbench.model.WeldPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Steel Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getGrade <em>Grade</em>}</li>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getUpTo <em>Up To</em>}</li>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getYieldStrength <em>Yield Strength</em>}</li>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getUltimate <em>Ultimate</em>}</li>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getAllowable <em>Allowable</em>}</li>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getBetaW <em>Beta W</em>}</li>
 *   <li>{@link org.weldbench.model.impl.SteelEntryImpl#getSource <em>Source</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SteelEntryImpl extends ElementImpl implements SteelEntry {
	/**
	 * The default value of the '{@link #getGrade() <em>Grade</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGrade()
	 * @generated
	 * @ordered
	 */
	protected static final String GRADE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGrade() <em>Grade</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGrade()
	 * @generated
	 * @ordered
	 */
	protected String grade = GRADE_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpTo() <em>Up To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpTo()
	 * @generated
	 * @ordered
	 */
	protected static final Double UP_TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpTo() <em>Up To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpTo()
	 * @generated
	 * @ordered
	 */
	protected Double upTo = UP_TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getYieldStrength() <em>Yield Strength</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYieldStrength()
	 * @generated
	 * @ordered
	 */
	protected static final Double YIELD_STRENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getYieldStrength() <em>Yield Strength</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYieldStrength()
	 * @generated
	 * @ordered
	 */
	protected Double yieldStrength = YIELD_STRENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getUltimate() <em>Ultimate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUltimate()
	 * @generated
	 * @ordered
	 */
	protected static final Double ULTIMATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUltimate() <em>Ultimate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUltimate()
	 * @generated
	 * @ordered
	 */
	protected Double ultimate = ULTIMATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAllowable() <em>Allowable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAllowable()
	 * @generated
	 * @ordered
	 */
	protected static final Double ALLOWABLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAllowable() <em>Allowable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAllowable()
	 * @generated
	 * @ordered
	 */
	protected Double allowable = ALLOWABLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBetaW() <em>Beta W</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBetaW()
	 * @generated
	 * @ordered
	 */
	protected static final Double BETA_W_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBetaW() <em>Beta W</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBetaW()
	 * @generated
	 * @ordered
	 */
	protected Double betaW = BETA_W_EDEFAULT;

	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SteelEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.STEEL_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getGrade() {
		return grade;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGrade(String newGrade) {
		String oldGrade = grade;
		grade = newGrade;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__GRADE, oldGrade, grade));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getUpTo() {
		return upTo;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpTo(Double newUpTo) {
		Double oldUpTo = upTo;
		upTo = newUpTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__UP_TO, oldUpTo, upTo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getYieldStrength() {
		return yieldStrength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setYieldStrength(Double newYieldStrength) {
		Double oldYieldStrength = yieldStrength;
		yieldStrength = newYieldStrength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__YIELD_STRENGTH, oldYieldStrength, yieldStrength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getUltimate() {
		return ultimate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUltimate(Double newUltimate) {
		Double oldUltimate = ultimate;
		ultimate = newUltimate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__ULTIMATE, oldUltimate, ultimate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getAllowable() {
		return allowable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAllowable(Double newAllowable) {
		Double oldAllowable = allowable;
		allowable = newAllowable;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__ALLOWABLE, oldAllowable, allowable));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBetaW() {
		return betaW;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBetaW(Double newBetaW) {
		Double oldBetaW = betaW;
		betaW = newBetaW;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__BETA_W, oldBetaW, betaW));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.STEEL_ENTRY__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.STEEL_ENTRY__GRADE:
				return getGrade();
			case WeldPackage.STEEL_ENTRY__UP_TO:
				return getUpTo();
			case WeldPackage.STEEL_ENTRY__YIELD_STRENGTH:
				return getYieldStrength();
			case WeldPackage.STEEL_ENTRY__ULTIMATE:
				return getUltimate();
			case WeldPackage.STEEL_ENTRY__ALLOWABLE:
				return getAllowable();
			case WeldPackage.STEEL_ENTRY__BETA_W:
				return getBetaW();
			case WeldPackage.STEEL_ENTRY__SOURCE:
				return getSource();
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
			case WeldPackage.STEEL_ENTRY__GRADE:
				setGrade((String)newValue);
				return;
			case WeldPackage.STEEL_ENTRY__UP_TO:
				setUpTo((Double)newValue);
				return;
			case WeldPackage.STEEL_ENTRY__YIELD_STRENGTH:
				setYieldStrength((Double)newValue);
				return;
			case WeldPackage.STEEL_ENTRY__ULTIMATE:
				setUltimate((Double)newValue);
				return;
			case WeldPackage.STEEL_ENTRY__ALLOWABLE:
				setAllowable((Double)newValue);
				return;
			case WeldPackage.STEEL_ENTRY__BETA_W:
				setBetaW((Double)newValue);
				return;
			case WeldPackage.STEEL_ENTRY__SOURCE:
				setSource((String)newValue);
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
			case WeldPackage.STEEL_ENTRY__GRADE:
				setGrade(GRADE_EDEFAULT);
				return;
			case WeldPackage.STEEL_ENTRY__UP_TO:
				setUpTo(UP_TO_EDEFAULT);
				return;
			case WeldPackage.STEEL_ENTRY__YIELD_STRENGTH:
				setYieldStrength(YIELD_STRENGTH_EDEFAULT);
				return;
			case WeldPackage.STEEL_ENTRY__ULTIMATE:
				setUltimate(ULTIMATE_EDEFAULT);
				return;
			case WeldPackage.STEEL_ENTRY__ALLOWABLE:
				setAllowable(ALLOWABLE_EDEFAULT);
				return;
			case WeldPackage.STEEL_ENTRY__BETA_W:
				setBetaW(BETA_W_EDEFAULT);
				return;
			case WeldPackage.STEEL_ENTRY__SOURCE:
				setSource(SOURCE_EDEFAULT);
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
			case WeldPackage.STEEL_ENTRY__GRADE:
				return GRADE_EDEFAULT == null ? grade != null : !GRADE_EDEFAULT.equals(grade);
			case WeldPackage.STEEL_ENTRY__UP_TO:
				return UP_TO_EDEFAULT == null ? upTo != null : !UP_TO_EDEFAULT.equals(upTo);
			case WeldPackage.STEEL_ENTRY__YIELD_STRENGTH:
				return YIELD_STRENGTH_EDEFAULT == null ? yieldStrength != null : !YIELD_STRENGTH_EDEFAULT.equals(yieldStrength);
			case WeldPackage.STEEL_ENTRY__ULTIMATE:
				return ULTIMATE_EDEFAULT == null ? ultimate != null : !ULTIMATE_EDEFAULT.equals(ultimate);
			case WeldPackage.STEEL_ENTRY__ALLOWABLE:
				return ALLOWABLE_EDEFAULT == null ? allowable != null : !ALLOWABLE_EDEFAULT.equals(allowable);
			case WeldPackage.STEEL_ENTRY__BETA_W:
				return BETA_W_EDEFAULT == null ? betaW != null : !BETA_W_EDEFAULT.equals(betaW);
			case WeldPackage.STEEL_ENTRY__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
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
		result.append(" (grade: ");
		result.append(grade);
		result.append(", upTo: ");
		result.append(upTo);
		result.append(", yieldStrength: ");
		result.append(yieldStrength);
		result.append(", ultimate: ");
		result.append(ultimate);
		result.append(", allowable: ");
		result.append(allowable);
		result.append(", betaW: ");
		result.append(betaW);
		result.append(", source: ");
		result.append(source);
		result.append(')');
		return result.toString();
	}

} //SteelEntryImpl
