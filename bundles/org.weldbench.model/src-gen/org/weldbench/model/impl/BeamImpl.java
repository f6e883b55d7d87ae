/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.Beam;
import org.weldbench.model.WeldPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Beam</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getInertia <em>Inertia</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getEccentricity <em>Eccentricity</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getForce <em>Force</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getHeatInput <em>Heat Input</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getModulus <em>Modulus</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.weldbench.model.impl.BeamImpl#getOffset <em>Offset</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BeamImpl extends IdentifiedImpl implements Beam {
	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getInertia() <em>Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInertia()
	 * @generated
	 * @ordered
	 */
	protected static final Double INERTIA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInertia() <em>Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInertia()
	 * @generated
	 * @ordered
	 */
	protected Double inertia = INERTIA_EDEFAULT;

	/**
	 * The default value of the '{@link #getEccentricity() <em>Eccentricity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEccentricity()
	 * @generated
	 * @ordered
	 */
	protected static final Double ECCENTRICITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEccentricity() <em>Eccentricity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEccentricity()
	 * @generated
	 * @ordered
	 */
	protected Double eccentricity = ECCENTRICITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getForce() <em>Force</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForce()
	 * @generated
	 * @ordered
	 */
	protected static final Double FORCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getForce() <em>Force</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForce()
	 * @generated
	 * @ordered
	 */
	protected Double force = FORCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeatInput() <em>Heat Input</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeatInput()
	 * @generated
	 * @ordered
	 */
	protected static final Double HEAT_INPUT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeatInput() <em>Heat Input</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeatInput()
	 * @generated
	 * @ordered
	 */
	protected Double heatInput = HEAT_INPUT_EDEFAULT;

	/**
	 * The default value of the '{@link #getModulus() <em>Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModulus()
	 * @generated
	 * @ordered
	 */
	protected static final Double MODULUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModulus() <em>Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModulus()
	 * @generated
	 * @ordered
	 */
	protected Double modulus = MODULUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLimit() <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimit()
	 * @generated
	 * @ordered
	 */
	protected static final Double LIMIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLimit() <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimit()
	 * @generated
	 * @ordered
	 */
	protected Double limit = LIMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getOffset() <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffset()
	 * @generated
	 * @ordered
	 */
	protected static final Double OFFSET_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOffset() <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffset()
	 * @generated
	 * @ordered
	 */
	protected Double offset = OFFSET_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BeamImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.BEAM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(Double newLength) {
		Double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getInertia() {
		return inertia;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInertia(Double newInertia) {
		Double oldInertia = inertia;
		inertia = newInertia;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__INERTIA, oldInertia, inertia));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getEccentricity() {
		return eccentricity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEccentricity(Double newEccentricity) {
		Double oldEccentricity = eccentricity;
		eccentricity = newEccentricity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__ECCENTRICITY, oldEccentricity, eccentricity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getForce() {
		return force;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForce(Double newForce) {
		Double oldForce = force;
		force = newForce;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__FORCE, oldForce, force));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHeatInput() {
		return heatInput;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeatInput(Double newHeatInput) {
		Double oldHeatInput = heatInput;
		heatInput = newHeatInput;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__HEAT_INPUT, oldHeatInput, heatInput));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getModulus() {
		return modulus;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModulus(Double newModulus) {
		Double oldModulus = modulus;
		modulus = newModulus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__MODULUS, oldModulus, modulus));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLimit() {
		return limit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLimit(Double newLimit) {
		Double oldLimit = limit;
		limit = newLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__LIMIT, oldLimit, limit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOffset() {
		return offset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOffset(Double newOffset) {
		Double oldOffset = offset;
		offset = newOffset;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.BEAM__OFFSET, oldOffset, offset));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.BEAM__LENGTH:
				return getLength();
			case WeldPackage.BEAM__INERTIA:
				return getInertia();
			case WeldPackage.BEAM__ECCENTRICITY:
				return getEccentricity();
			case WeldPackage.BEAM__FORCE:
				return getForce();
			case WeldPackage.BEAM__HEAT_INPUT:
				return getHeatInput();
			case WeldPackage.BEAM__MODULUS:
				return getModulus();
			case WeldPackage.BEAM__LIMIT:
				return getLimit();
			case WeldPackage.BEAM__OFFSET:
				return getOffset();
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
			case WeldPackage.BEAM__LENGTH:
				setLength((Double)newValue);
				return;
			case WeldPackage.BEAM__INERTIA:
				setInertia((Double)newValue);
				return;
			case WeldPackage.BEAM__ECCENTRICITY:
				setEccentricity((Double)newValue);
				return;
			case WeldPackage.BEAM__FORCE:
				setForce((Double)newValue);
				return;
			case WeldPackage.BEAM__HEAT_INPUT:
				setHeatInput((Double)newValue);
				return;
			case WeldPackage.BEAM__MODULUS:
				setModulus((Double)newValue);
				return;
			case WeldPackage.BEAM__LIMIT:
				setLimit((Double)newValue);
				return;
			case WeldPackage.BEAM__OFFSET:
				setOffset((Double)newValue);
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
			case WeldPackage.BEAM__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case WeldPackage.BEAM__INERTIA:
				setInertia(INERTIA_EDEFAULT);
				return;
			case WeldPackage.BEAM__ECCENTRICITY:
				setEccentricity(ECCENTRICITY_EDEFAULT);
				return;
			case WeldPackage.BEAM__FORCE:
				setForce(FORCE_EDEFAULT);
				return;
			case WeldPackage.BEAM__HEAT_INPUT:
				setHeatInput(HEAT_INPUT_EDEFAULT);
				return;
			case WeldPackage.BEAM__MODULUS:
				setModulus(MODULUS_EDEFAULT);
				return;
			case WeldPackage.BEAM__LIMIT:
				setLimit(LIMIT_EDEFAULT);
				return;
			case WeldPackage.BEAM__OFFSET:
				setOffset(OFFSET_EDEFAULT);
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
			case WeldPackage.BEAM__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case WeldPackage.BEAM__INERTIA:
				return INERTIA_EDEFAULT == null ? inertia != null : !INERTIA_EDEFAULT.equals(inertia);
			case WeldPackage.BEAM__ECCENTRICITY:
				return ECCENTRICITY_EDEFAULT == null ? eccentricity != null : !ECCENTRICITY_EDEFAULT.equals(eccentricity);
			case WeldPackage.BEAM__FORCE:
				return FORCE_EDEFAULT == null ? force != null : !FORCE_EDEFAULT.equals(force);
			case WeldPackage.BEAM__HEAT_INPUT:
				return HEAT_INPUT_EDEFAULT == null ? heatInput != null : !HEAT_INPUT_EDEFAULT.equals(heatInput);
			case WeldPackage.BEAM__MODULUS:
				return MODULUS_EDEFAULT == null ? modulus != null : !MODULUS_EDEFAULT.equals(modulus);
			case WeldPackage.BEAM__LIMIT:
				return LIMIT_EDEFAULT == null ? limit != null : !LIMIT_EDEFAULT.equals(limit);
			case WeldPackage.BEAM__OFFSET:
				return OFFSET_EDEFAULT == null ? offset != null : !OFFSET_EDEFAULT.equals(offset);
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
		result.append(" (length: ");
		result.append(length);
		result.append(", inertia: ");
		result.append(inertia);
		result.append(", eccentricity: ");
		result.append(eccentricity);
		result.append(", force: ");
		result.append(force);
		result.append(", heatInput: ");
		result.append(heatInput);
		result.append(", modulus: ");
		result.append(modulus);
		result.append(", limit: ");
		result.append(limit);
		result.append(", offset: ");
		result.append(offset);
		result.append(')');
		return result.toString();
	}

} //BeamImpl
