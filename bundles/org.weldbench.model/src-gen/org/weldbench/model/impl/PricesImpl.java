/**
 */
package org.weldbench.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.weldbench.model.Prices;
import org.weldbench.model.WeldPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Prices</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getCurrency <em>Currency</em>}</li>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getLabour <em>Labour</em>}</li>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getElectrodes <em>Electrodes</em>}</li>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getWire <em>Wire</em>}</li>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getFlux <em>Flux</em>}</li>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getGas <em>Gas</em>}</li>
 *   <li>{@link org.weldbench.model.impl.PricesImpl#getEnergy <em>Energy</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PricesImpl extends ElementImpl implements Prices {
	/**
	 * The default value of the '{@link #getCurrency() <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrency()
	 * @generated
	 * @ordered
	 */
	protected static final String CURRENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCurrency() <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrency()
	 * @generated
	 * @ordered
	 */
	protected String currency = CURRENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabour() <em>Labour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabour()
	 * @generated
	 * @ordered
	 */
	protected static final Double LABOUR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabour() <em>Labour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabour()
	 * @generated
	 * @ordered
	 */
	protected Double labour = LABOUR_EDEFAULT;

	/**
	 * The default value of the '{@link #getElectrodes() <em>Electrodes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElectrodes()
	 * @generated
	 * @ordered
	 */
	protected static final Double ELECTRODES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getElectrodes() <em>Electrodes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElectrodes()
	 * @generated
	 * @ordered
	 */
	protected Double electrodes = ELECTRODES_EDEFAULT;

	/**
	 * The default value of the '{@link #getWire() <em>Wire</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWire()
	 * @generated
	 * @ordered
	 */
	protected static final Double WIRE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWire() <em>Wire</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWire()
	 * @generated
	 * @ordered
	 */
	protected Double wire = WIRE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlux() <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlux()
	 * @generated
	 * @ordered
	 */
	protected static final Double FLUX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlux() <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlux()
	 * @generated
	 * @ordered
	 */
	protected Double flux = FLUX_EDEFAULT;

	/**
	 * The default value of the '{@link #getGas() <em>Gas</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGas()
	 * @generated
	 * @ordered
	 */
	protected static final Double GAS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGas() <em>Gas</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGas()
	 * @generated
	 * @ordered
	 */
	protected Double gas = GAS_EDEFAULT;

	/**
	 * The default value of the '{@link #getEnergy() <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergy()
	 * @generated
	 * @ordered
	 */
	protected static final Double ENERGY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEnergy() <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergy()
	 * @generated
	 * @ordered
	 */
	protected Double energy = ENERGY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PricesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WeldPackage.Literals.PRICES;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCurrency() {
		return currency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCurrency(String newCurrency) {
		String oldCurrency = currency;
		currency = newCurrency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__CURRENCY, oldCurrency, currency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLabour() {
		return labour;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabour(Double newLabour) {
		Double oldLabour = labour;
		labour = newLabour;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__LABOUR, oldLabour, labour));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getElectrodes() {
		return electrodes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setElectrodes(Double newElectrodes) {
		Double oldElectrodes = electrodes;
		electrodes = newElectrodes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__ELECTRODES, oldElectrodes, electrodes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWire() {
		return wire;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWire(Double newWire) {
		Double oldWire = wire;
		wire = newWire;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__WIRE, oldWire, wire));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFlux() {
		return flux;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlux(Double newFlux) {
		Double oldFlux = flux;
		flux = newFlux;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__FLUX, oldFlux, flux));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getGas() {
		return gas;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGas(Double newGas) {
		Double oldGas = gas;
		gas = newGas;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__GAS, oldGas, gas));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getEnergy() {
		return energy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnergy(Double newEnergy) {
		Double oldEnergy = energy;
		energy = newEnergy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WeldPackage.PRICES__ENERGY, oldEnergy, energy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WeldPackage.PRICES__CURRENCY:
				return getCurrency();
			case WeldPackage.PRICES__LABOUR:
				return getLabour();
			case WeldPackage.PRICES__ELECTRODES:
				return getElectrodes();
			case WeldPackage.PRICES__WIRE:
				return getWire();
			case WeldPackage.PRICES__FLUX:
				return getFlux();
			case WeldPackage.PRICES__GAS:
				return getGas();
			case WeldPackage.PRICES__ENERGY:
				return getEnergy();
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
			case WeldPackage.PRICES__CURRENCY:
				setCurrency((String)newValue);
				return;
			case WeldPackage.PRICES__LABOUR:
				setLabour((Double)newValue);
				return;
			case WeldPackage.PRICES__ELECTRODES:
				setElectrodes((Double)newValue);
				return;
			case WeldPackage.PRICES__WIRE:
				setWire((Double)newValue);
				return;
			case WeldPackage.PRICES__FLUX:
				setFlux((Double)newValue);
				return;
			case WeldPackage.PRICES__GAS:
				setGas((Double)newValue);
				return;
			case WeldPackage.PRICES__ENERGY:
				setEnergy((Double)newValue);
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
			case WeldPackage.PRICES__CURRENCY:
				setCurrency(CURRENCY_EDEFAULT);
				return;
			case WeldPackage.PRICES__LABOUR:
				setLabour(LABOUR_EDEFAULT);
				return;
			case WeldPackage.PRICES__ELECTRODES:
				setElectrodes(ELECTRODES_EDEFAULT);
				return;
			case WeldPackage.PRICES__WIRE:
				setWire(WIRE_EDEFAULT);
				return;
			case WeldPackage.PRICES__FLUX:
				setFlux(FLUX_EDEFAULT);
				return;
			case WeldPackage.PRICES__GAS:
				setGas(GAS_EDEFAULT);
				return;
			case WeldPackage.PRICES__ENERGY:
				setEnergy(ENERGY_EDEFAULT);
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
			case WeldPackage.PRICES__CURRENCY:
				return CURRENCY_EDEFAULT == null ? currency != null : !CURRENCY_EDEFAULT.equals(currency);
			case WeldPackage.PRICES__LABOUR:
				return LABOUR_EDEFAULT == null ? labour != null : !LABOUR_EDEFAULT.equals(labour);
			case WeldPackage.PRICES__ELECTRODES:
				return ELECTRODES_EDEFAULT == null ? electrodes != null : !ELECTRODES_EDEFAULT.equals(electrodes);
			case WeldPackage.PRICES__WIRE:
				return WIRE_EDEFAULT == null ? wire != null : !WIRE_EDEFAULT.equals(wire);
			case WeldPackage.PRICES__FLUX:
				return FLUX_EDEFAULT == null ? flux != null : !FLUX_EDEFAULT.equals(flux);
			case WeldPackage.PRICES__GAS:
				return GAS_EDEFAULT == null ? gas != null : !GAS_EDEFAULT.equals(gas);
			case WeldPackage.PRICES__ENERGY:
				return ENERGY_EDEFAULT == null ? energy != null : !ENERGY_EDEFAULT.equals(energy);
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
		result.append(" (currency: ");
		result.append(currency);
		result.append(", labour: ");
		result.append(labour);
		result.append(", electrodes: ");
		result.append(electrodes);
		result.append(", wire: ");
		result.append(wire);
		result.append(", flux: ");
		result.append(flux);
		result.append(", gas: ");
		result.append(gas);
		result.append(", energy: ");
		result.append(energy);
		result.append(')');
		return result.toString();
	}

} //PricesImpl
