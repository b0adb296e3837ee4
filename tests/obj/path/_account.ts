/** A class with a getter of private state, a setter and a method. */
export class Account {
  #settings = { theme: "dark" };
  get settings() {
    return this.#settings;
  }
  set name(value) {
    this.upper = value.toUpperCase();
  }
  method() {}
}
