package demo;

import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;

@DependencyObject(flavor = Flavor.BEANS, overridable = true)
public class Account<T> extends AccountBase<T> {
    @DependencyProperty private String holder = "";

    public void setBalance(int balance) {
        firePropertyChange("balance", 0, balance);
    }

    @DependencyObject(flavor = Flavor.BEANS, overridable = true)
    public static class Shared extends Account_SharedBase {
        protected final PropertyChangeSupport changes = new PropertyChangeSupport(this);
        @DependencyProperty private int limit;

        @Override
        public void addPropertyChangeListener(PropertyChangeListener listener) {
            changes.addPropertyChangeListener(listener);
        }

        @Override
        protected void firePropertyChange(String name, Object oldValue, Object newValue) {
            this.changes.firePropertyChange(name, oldValue, newValue);
            super.firePropertyChange(name, oldValue, newValue);
        }
    }
}
