/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.Procedure;
import org.weldbench.model.WeldPackage;
import org.weldbench.model.WeldingProcess;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Procedure</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getProcess <em>Process</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#isAutomatic <em>Automatic</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getFiller <em>Filler</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getStrength <em>Strength</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getShearFactor <em>Shear Factor</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getJointFactor <em>Joint Factor</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getBeta <em>Beta</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getBetaZ <em>Beta Z</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getConsumption <em>Consumption</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getCurrent <em>Current</em>}</li>
 *   <li>{@link org.weldbench.model.impl.ProcedureImpl#getDeposition <em>Deposition</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProcedureImpl extends IdentifiedImpl implements Procedure {
	/**
	 * The default value of the '{@link #getProcess() <em>Process</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcess()
	 * @generated
	 * @ordered
	 */
	protected static final WeldingProcess PROCESS_EDEFAULT = WeldingProcess.MANUAL_ARC;

	/**
	 * The cached value of the '{@link #getProcess() <em>Process</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcess()
	 * @generated
	 * @ordered
	 */
	protected WeldingProcess process = PROCESS_EDEFAULT;

	/**
	 * This is true if the Process attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean processESet;

	/**
	 * The default value of the '{@link #isAutomatic() <em>Automatic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomatic()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AUTOMATIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAutomatic() <em>Automatic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomatic()
	 * @generated
	 * @ordered
	 */
	protected boolean automatic = AUTOMATIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getFiller() <em>Filler</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFiller()
	 * @generated
	 * @ordered
	 */
	protected static final String FILLER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFiller() <em>Filler</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFiller()
	 * @generated
	 * @ordered
	 */
	protected String filler = FILLER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStrength() <em>Strength</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrength()
	 * @generated
	 * @ordered
	 */
	protected static final Double STRENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStrength() <em>Strength</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrength()
	 * @generated
	 * @ordered
	 */
	protected Double strength = STRENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected static final Double RESISTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected Double resistance = RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getShearFactor() <em>Shear Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShearFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double SHEAR_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShearFactor() <em>Shear Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShearFactor()
	 * @generated
	 * @ordered
	 */
	protected Double shearFactor = SHEAR_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getJointFactor() <em>Joint Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJointFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double JOINT_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getJointFactor() <em>Joint Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJointFactor()
	 * @generated
	 * @ordered
	 */
	protected Double jointFactor = JOINT_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getBeta() <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBeta()
	 * @generated
	 * @ordered
	 */
	protected static final Double BETA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBeta() <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBeta()
	 * @generated
	 * @ordered
	 */
	protected Double beta = BETA_EDEFAULT;

	/**
	 * The default value of the '{@link #getBetaZ() <em>Beta Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBetaZ()
	 * @generated
	 * @ordered
	 */
	protected static final Double BETA_Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBetaZ() <em>Beta Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBetaZ()
	 * @generated
	 * @ordered
	 */
	protected Double betaZ = BETA_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getConsumption() <em>Consumption</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConsumption()
	 * @generated
	 * @ordered
	 */
	protected static final Double CONSUMPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConsumption() <em>Consumption</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConsumption()
	 * @generated
	 * @ordered
	 */
	protected Double consumption = CONSUMPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getCurrent() <em>Current</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrent()
	 * @generated
	 * @ordered
	 */
	protected static final Double CURRENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCurrent() <em>Current</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrent()
	 * @generated
	 * @ordered
	 */
	protected Double current = CURRENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getDeposition() <em>Deposition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeposition()
	 * @generated
	 * @ordered
	 */
	protected static final Double DEPOSITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeposition() <em>Deposition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeposition()
	 * @generated
	 * @ordered
	 */
	protected Double deposition = DEPOSITION_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProcedureImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.PROCEDURE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WeldingProcess getProcess() {
		return process;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProcess(WeldingProcess newProcess) {
		WeldingProcess oldProcess = process;
		process = newProcess == null ? PROCESS_EDEFAULT : newProcess;
		boolean oldProcessESet = processESet;
		processESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__PROCESS, oldProcess, process, !oldProcessESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetProcess() {
		WeldingProcess oldProcess = process;
		boolean oldProcessESet = processESet;
		process = PROCESS_EDEFAULT;
		processESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, WeldPackage.PROCEDURE__PROCESS, oldProcess, PROCESS_EDEFAULT, oldProcessESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetProcess() {
		return processESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAutomatic() {
		return automatic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAutomatic(boolean newAutomatic) {
		boolean oldAutomatic = automatic;
		automatic = newAutomatic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__AUTOMATIC, oldAutomatic, automatic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFiller() {
		return filler;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFiller(String newFiller) {
		String oldFiller = filler;
		filler = newFiller;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__FILLER, oldFiller, filler));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStrength() {
		return strength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStrength(Double newStrength) {
		Double oldStrength = strength;
		strength = newStrength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__STRENGTH, oldStrength, strength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getResistance() {
		return resistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistance(Double newResistance) {
		Double oldResistance = resistance;
		resistance = newResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__RESISTANCE, oldResistance, resistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getShearFactor() {
		return shearFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShearFactor(Double newShearFactor) {
		Double oldShearFactor = shearFactor;
		shearFactor = newShearFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__SHEAR_FACTOR, oldShearFactor, shearFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getJointFactor() {
		return jointFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJointFactor(Double newJointFactor) {
		Double oldJointFactor = jointFactor;
		jointFactor = newJointFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__JOINT_FACTOR, oldJointFactor, jointFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBeta() {
		return beta;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBeta(Double newBeta) {
		Double oldBeta = beta;
		beta = newBeta;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__BETA, oldBeta, beta));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBetaZ() {
		return betaZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBetaZ(Double newBetaZ) {
		Double oldBetaZ = betaZ;
		betaZ = newBetaZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__BETA_Z, oldBetaZ, betaZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getConsumption() {
		return consumption;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConsumption(Double newConsumption) {
		Double oldConsumption = consumption;
		consumption = newConsumption;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__CONSUMPTION, oldConsumption, consumption));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCurrent() {
		return current;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCurrent(Double newCurrent) {
		Double oldCurrent = current;
		current = newCurrent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__CURRENT, oldCurrent, current));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDeposition() {
		return deposition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeposition(Double newDeposition) {
		Double oldDeposition = deposition;
		deposition = newDeposition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PROCEDURE__DEPOSITION, oldDeposition, deposition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.PROCEDURE__PROCESS:
				return getProcess();
			case WeldPackage.PROCEDURE__AUTOMATIC:
				return isAutomatic();
			case WeldPackage.PROCEDURE__FILLER:
				return getFiller();
			case WeldPackage.PROCEDURE__STRENGTH:
				return getStrength();
			case WeldPackage.PROCEDURE__RESISTANCE:
				return getResistance();
			case WeldPackage.PROCEDURE__SHEAR_FACTOR:
				return getShearFactor();
			case WeldPackage.PROCEDURE__JOINT_FACTOR:
				return getJointFactor();
			case WeldPackage.PROCEDURE__BETA:
				return getBeta();
			case WeldPackage.PROCEDURE__BETA_Z:
				return getBetaZ();
			case WeldPackage.PROCEDURE__CONSUMPTION:
				return getConsumption();
			case WeldPackage.PROCEDURE__CURRENT:
				return getCurrent();
			case WeldPackage.PROCEDURE__DEPOSITION:
				return getDeposition();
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
			case WeldPackage.PROCEDURE__PROCESS:
				setProcess((WeldingProcess)newValue);
				return;
			case WeldPackage.PROCEDURE__AUTOMATIC:
				setAutomatic((Boolean)newValue);
				return;
			case WeldPackage.PROCEDURE__FILLER:
				setFiller((String)newValue);
				return;
			case WeldPackage.PROCEDURE__STRENGTH:
				setStrength((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__RESISTANCE:
				setResistance((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__SHEAR_FACTOR:
				setShearFactor((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__JOINT_FACTOR:
				setJointFactor((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__BETA:
				setBeta((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__BETA_Z:
				setBetaZ((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__CONSUMPTION:
				setConsumption((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__CURRENT:
				setCurrent((Double)newValue);
				return;
			case WeldPackage.PROCEDURE__DEPOSITION:
				setDeposition((Double)newValue);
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
			case WeldPackage.PROCEDURE__PROCESS:
				unsetProcess();
				return;
			case WeldPackage.PROCEDURE__AUTOMATIC:
				setAutomatic(AUTOMATIC_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__FILLER:
				setFiller(FILLER_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__STRENGTH:
				setStrength(STRENGTH_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__RESISTANCE:
				setResistance(RESISTANCE_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__SHEAR_FACTOR:
				setShearFactor(SHEAR_FACTOR_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__JOINT_FACTOR:
				setJointFactor(JOINT_FACTOR_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__BETA:
				setBeta(BETA_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__BETA_Z:
				setBetaZ(BETA_Z_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__CONSUMPTION:
				setConsumption(CONSUMPTION_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__CURRENT:
				setCurrent(CURRENT_EDEFAULT);
				return;
			case WeldPackage.PROCEDURE__DEPOSITION:
				setDeposition(DEPOSITION_EDEFAULT);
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
			case WeldPackage.PROCEDURE__PROCESS:
				return isSetProcess();
			case WeldPackage.PROCEDURE__AUTOMATIC:
				return automatic != AUTOMATIC_EDEFAULT;
			case WeldPackage.PROCEDURE__FILLER:
				return FILLER_EDEFAULT == null ? filler != null : !FILLER_EDEFAULT.equals(filler);
			case WeldPackage.PROCEDURE__STRENGTH:
				return STRENGTH_EDEFAULT == null ? strength != null : !STRENGTH_EDEFAULT.equals(strength);
			case WeldPackage.PROCEDURE__RESISTANCE:
				return RESISTANCE_EDEFAULT == null ? resistance != null : !RESISTANCE_EDEFAULT.equals(resistance);
			case WeldPackage.PROCEDURE__SHEAR_FACTOR:
				return SHEAR_FACTOR_EDEFAULT == null ? shearFactor != null : !SHEAR_FACTOR_EDEFAULT.equals(shearFactor);
			case WeldPackage.PROCEDURE__JOINT_FACTOR:
				return JOINT_FACTOR_EDEFAULT == null ? jointFactor != null : !JOINT_FACTOR_EDEFAULT.equals(jointFactor);
			case WeldPackage.PROCEDURE__BETA:
				return BETA_EDEFAULT == null ? beta != null : !BETA_EDEFAULT.equals(beta);
			case WeldPackage.PROCEDURE__BETA_Z:
				return BETA_Z_EDEFAULT == null ? betaZ != null : !BETA_Z_EDEFAULT.equals(betaZ);
			case WeldPackage.PROCEDURE__CONSUMPTION:
				return CONSUMPTION_EDEFAULT == null ? consumption != null : !CONSUMPTION_EDEFAULT.equals(consumption);
			case WeldPackage.PROCEDURE__CURRENT:
				return CURRENT_EDEFAULT == null ? current != null : !CURRENT_EDEFAULT.equals(current);
			case WeldPackage.PROCEDURE__DEPOSITION:
				return DEPOSITION_EDEFAULT == null ? deposition != null : !DEPOSITION_EDEFAULT.equals(deposition);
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
		result.append(" (process: ");
		if (processESet) result.append(process); else result.append("<unset>");
		result.append(", automatic: ");
		result.append(automatic);
		result.append(", filler: ");
		result.append(filler);
		result.append(", strength: ");
		result.append(strength);
		result.append(", resistance: ");
		result.append(resistance);
		result.append(", shearFactor: ");
		result.append(shearFactor);
		result.append(", jointFactor: ");
		result.append(jointFactor);
		result.append(", beta: ");
		result.append(beta);
		result.append(", betaZ: ");
		result.append(betaZ);
		result.append(", consumption: ");
		result.append(consumption);
		result.append(", current: ");
		result.append(current);
		result.append(", deposition: ");
		result.append(deposition);
		result.append(')');
		return result.toString();
	}

} //ProcedureImpl
