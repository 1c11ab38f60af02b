class Equipment:
    name: str
class Procedure:
    name: str
