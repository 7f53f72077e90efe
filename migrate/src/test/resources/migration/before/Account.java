package demo;

import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.util.Objects;

public class Account<T> {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private String holder = "";

    public void addPropertyChangeListener(PropertyChangeListener listener) {
        changes.addPropertyChangeListener(listener);
    }

    public String getHolder() {
        return holder;
    }

    public void setHolder(String holder) {
        if (Objects.equals(this.holder, holder)) {
            return;
        }
        String old = this.holder;
        this.holder = holder;
        changes.firePropertyChange("holder", old, holder);
    }

    public void setBalance(int balance) {
        changes.firePropertyChange("balance", 0, balance);
    }

    public static class Shared {
        protected final PropertyChangeSupport changes = new PropertyChangeSupport(this);
        private int limit;

        public void addPropertyChangeListener(PropertyChangeListener listener) {
            changes.addPropertyChangeListener(listener);
        }

        public int getLimit() {
            return limit;
        }

        public void setLimit(int limit) {
            changes.firePropertyChange("limit", this.limit, this.limit = limit);
        }
    }
}
