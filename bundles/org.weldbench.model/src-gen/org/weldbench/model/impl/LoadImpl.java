/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.Load;
import org.weldbench.model.LoadCase;
import org.weldbench.model.WeldPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getLoadCase <em>Load Case</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getFx <em>Fx</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getFy <em>Fy</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getFz <em>Fz</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getMx <em>Mx</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getMy <em>My</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getMz <em>Mz</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getX <em>X</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.weldbench.model.impl.LoadImpl#getZ <em>Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadImpl extends ElementImpl implements Load {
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
	 * The default value of the '{@link #getFx() <em>Fx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFx()
	 * @generated
	 * @ordered
	 */
	protected static final Double FX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFx() <em>Fx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFx()
	 * @generated
	 * @ordered
	 */
	protected Double fx = FX_EDEFAULT;

	/**
	 * The default value of the '{@link #getFy() <em>Fy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFy()
	 * @generated
	 * @ordered
	 */
	protected static final Double FY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFy() <em>Fy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFy()
	 * @generated
	 * @ordered
	 */
	protected Double fy = FY_EDEFAULT;

	/**
	 * The default value of the '{@link #getFz() <em>Fz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFz()
	 * @generated
	 * @ordered
	 */
	protected static final Double FZ_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFz() <em>Fz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFz()
	 * @generated
	 * @ordered
	 */
	protected Double fz = FZ_EDEFAULT;

	/**
	 * The default value of the '{@link #getMx() <em>Mx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMx()
	 * @generated
	 * @ordered
	 */
	protected static final Double MX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMx() <em>Mx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMx()
	 * @generated
	 * @ordered
	 */
	protected Double mx = MX_EDEFAULT;

	/**
	 * The default value of the '{@link #getMy() <em>My</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMy()
	 * @generated
	 * @ordered
	 */
	protected static final Double MY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMy() <em>My</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMy()
	 * @generated
	 * @ordered
	 */
	protected Double my = MY_EDEFAULT;

	/**
	 * The default value of the '{@link #getMz() <em>Mz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMz()
	 * @generated
	 * @ordered
	 */
	protected static final Double MZ_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMz() <em>Mz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMz()
	 * @generated
	 * @ordered
	 */
	protected Double mz = MZ_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final Double X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected Double x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final Double Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected Double y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected static final Double Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected Double z = Z_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.LOAD;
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
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__LOAD_CASE, oldLoadCase, loadCase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFx() {
		return fx;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFx(Double newFx) {
		Double oldFx = fx;
		fx = newFx;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__FX, oldFx, fx));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFy() {
		return fy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFy(Double newFy) {
		Double oldFy = fy;
		fy = newFy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__FY, oldFy, fy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFz() {
		return fz;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFz(Double newFz) {
		Double oldFz = fz;
		fz = newFz;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__FZ, oldFz, fz));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMx() {
		return mx;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMx(Double newMx) {
		Double oldMx = mx;
		mx = newMx;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__MX, oldMx, mx));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMy() {
		return my;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMy(Double newMy) {
		Double oldMy = my;
		my = newMy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__MY, oldMy, my));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMz() {
		return mz;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMz(Double newMz) {
		Double oldMz = mz;
		mz = newMz;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__MZ, oldMz, mz));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(Double newX) {
		Double oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(Double newY) {
		Double oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getZ() {
		return z;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ(Double newZ) {
		Double oldZ = z;
		z = newZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.LOAD__Z, oldZ, z));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.LOAD__LOAD_CASE:
				return getLoadCase();
			case WeldPackage.LOAD__FX:
				return getFx();
			case WeldPackage.LOAD__FY:
				return getFy();
			case WeldPackage.LOAD__FZ:
				return getFz();
			case WeldPackage.LOAD__MX:
				return getMx();
			case WeldPackage.LOAD__MY:
				return getMy();
			case WeldPackage.LOAD__MZ:
				return getMz();
			case WeldPackage.LOAD__X:
				return getX();
			case WeldPackage.LOAD__Y:
				return getY();
			case WeldPackage.LOAD__Z:
				return getZ();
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
			case WeldPackage.LOAD__LOAD_CASE:
				setLoadCase((LoadCase)newValue);
				return;
			case WeldPackage.LOAD__FX:
				setFx((Double)newValue);
				return;
			case WeldPackage.LOAD__FY:
				setFy((Double)newValue);
				return;
			case WeldPackage.LOAD__FZ:
				setFz((Double)newValue);
				return;
			case WeldPackage.LOAD__MX:
				setMx((Double)newValue);
				return;
			case WeldPackage.LOAD__MY:
				setMy((Double)newValue);
				return;
			case WeldPackage.LOAD__MZ:
				setMz((Double)newValue);
				return;
			case WeldPackage.LOAD__X:
				setX((Double)newValue);
				return;
			case WeldPackage.LOAD__Y:
				setY((Double)newValue);
				return;
			case WeldPackage.LOAD__Z:
				setZ((Double)newValue);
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
			case WeldPackage.LOAD__LOAD_CASE:
				setLoadCase((LoadCase)null);
				return;
			case WeldPackage.LOAD__FX:
				setFx(FX_EDEFAULT);
				return;
			case WeldPackage.LOAD__FY:
				setFy(FY_EDEFAULT);
				return;
			case WeldPackage.LOAD__FZ:
				setFz(FZ_EDEFAULT);
				return;
			case WeldPackage.LOAD__MX:
				setMx(MX_EDEFAULT);
				return;
			case WeldPackage.LOAD__MY:
				setMy(MY_EDEFAULT);
				return;
			case WeldPackage.LOAD__MZ:
				setMz(MZ_EDEFAULT);
				return;
			case WeldPackage.LOAD__X:
				setX(X_EDEFAULT);
				return;
			case WeldPackage.LOAD__Y:
				setY(Y_EDEFAULT);
				return;
			case WeldPackage.LOAD__Z:
				setZ(Z_EDEFAULT);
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
			case WeldPackage.LOAD__LOAD_CASE:
				return loadCase != null;
			case WeldPackage.LOAD__FX:
				return FX_EDEFAULT == null ? fx != null : !FX_EDEFAULT.equals(fx);
			case WeldPackage.LOAD__FY:
				return FY_EDEFAULT == null ? fy != null : !FY_EDEFAULT.equals(fy);
			case WeldPackage.LOAD__FZ:
				return FZ_EDEFAULT == null ? fz != null : !FZ_EDEFAULT.equals(fz);
			case WeldPackage.LOAD__MX:
				return MX_EDEFAULT == null ? mx != null : !MX_EDEFAULT.equals(mx);
			case WeldPackage.LOAD__MY:
				return MY_EDEFAULT == null ? my != null : !MY_EDEFAULT.equals(my);
			case WeldPackage.LOAD__MZ:
				return MZ_EDEFAULT == null ? mz != null : !MZ_EDEFAULT.equals(mz);
			case WeldPackage.LOAD__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case WeldPackage.LOAD__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
			case WeldPackage.LOAD__Z:
				return Z_EDEFAULT == null ? z != null : !Z_EDEFAULT.equals(z);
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
		result.append(" (fx: ");
		result.append(fx);
		result.append(", fy: ");
		result.append(fy);
		result.append(", fz: ");
		result.append(fz);
		result.append(", mx: ");
		result.append(mx);
		result.append(", my: ");
		result.append(my);
		result.append(", mz: ");
		result.append(mz);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", z: ");
		result.append(z);
		result.append(')');
		return result.toString();
	}

} //LoadImpl
