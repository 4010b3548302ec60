package keep;

class Touch {}
